import { editor, KeyCode, KeyMod, MarkerSeverity, Range } from 'monaco-editor/editor';
import { useEffect, useEffectEvent, useRef } from 'react';
import type { TextError } from '../../workers/api/types';
import { themeValue } from '../shell/theme';
import { LANGUAGE } from './monaco';

interface Props {
  label: string;
  text: string;
  errors: readonly TextError[];
  onChange: (text: string) => void;
  onSubmit: () => void;
}

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fontSize: 12.5,
  lineHeight: 20,
  folding: false,
  guides: { indentation: false },
  renderFinalNewline: 'on',
  wordWrap: 'on',
  wrappingIndent: 'indent',
  minimap: { enabled: false },
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 12,
  padding: { top: 12 },
  scrollBeyondLastLine: false,
  renderLineHighlight: 'none',
  overviewRulerLanes: 0,
  fixedOverflowWidgets: true,
  // Tab leaves the editor, so that the keyboard is never trapped in it.
  tabFocusMode: true,
};

function markerOf(model: editor.ITextModel, error: TextError): editor.IMarkerData {
  const range = Range.fromPositions(
    model.getPositionAt(error.start),
    model.getPositionAt(error.end),
  );
  return { ...range.toJSON(), message: error.message, severity: MarkerSeverity.Error };
}

/** Monaco as a controlled text field. */
export function CodeEditor({ label, text, errors, onChange, onSubmit }: Props) {
  const host = useRef<HTMLDivElement>(null);
  const model = useRef<editor.ITextModel>(null);
  const changed = useEffectEvent(onChange);
  const submitted = useEffectEvent(onSubmit);
  const replacing = useRef(false);

  useEffect(() => {
    if (!host.current) return undefined;
    const created = editor.createModel('', LANGUAGE);
    created.setEOL(editor.EndOfLineSequence.LF);
    const view = editor.create(host.current, {
      ...OPTIONS,
      model: created,
      ariaLabel: label,
      fontFamily: themeValue('mono'),
    });
    const action = view.addAction({
      id: 'talon.apply',
      label: 'Apply',
      keybindings: [KeyMod.CtrlCmd | KeyCode.Enter],
      run: () => submitted(),
    });
    created.onDidChangeContent(() => {
      if (!replacing.current) changed(created.getValue());
    });
    model.current = created;
    return () => {
      action.dispose();
      view.dispose();
      created.dispose();
    };
  }, [label]);

  useEffect(() => {
    const { current } = model;
    if (!current || current.getValue() === text) return;
    const edit = { range: current.getFullModelRange(), text };
    replacing.current = true;
    // After the first text, a replacement is an edit like any other, and can be undone.
    if (current.getValueLength() === 0) current.setValue(text);
    else current.pushEditOperations(null, [edit], () => null);
    replacing.current = false;
  }, [label, text]);

  useEffect(() => {
    const { current } = model;
    if (!current) return;
    const markers = errors.map((error) => markerOf(current, error));
    editor.setModelMarkers(current, LANGUAGE, markers);
  }, [label, errors]);

  return <div ref={host} className="editor-host" />;
}
