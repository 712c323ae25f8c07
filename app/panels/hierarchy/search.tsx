import { Search } from 'lucide-react';
import { useState } from 'react';
import { useCombobox } from '../../widgets/combobox';
import { choiceOf, matchAt, useMatches } from '../../widgets/matches';
import { number, shortcut } from '../../widgets/wording';

export const SEARCH_FIELD = 'search';
const SHOWN = 12;

export function SearchBox() {
  const [text, setText] = useState('');
  const [focused, setFocused] = useState(false);
  const wanted = text.trim();
  const found = useMatches(wanted, SHOWN, focused);
  const { field, list } = useCombobox({
    text,
    onText: setText,
    choices: (focused && found?.items.map(choiceOf)) || [],
    currentAt: (position) => matchAt(wanted, SHOWN, position),
    onChoose({ run }) {
      run();
      setText('');
    },
  });
  return (
    <div className="field search">
      <Search />
      <input
        {...field}
        id={SEARCH_FIELD}
        aria-label="Search by label or id"
        placeholder="Search"
        title={`Search by label, synonym or id (${shortcut('P')})`}
        onKeyDown={(event) => {
          if (event.key !== 'Escape' || event.nativeEvent.isComposing)
            return field.onKeyDown?.(event);
          event.preventDefault();
          setText('');
        }}
        onFocus={() => setFocused(true)}
        onBlur={() => setFocused(false)}
      />
      <div className="popup search-results" hidden={!focused || !wanted}>
        {list('Matches')}
        {!found && <p>Searching…</p>}
        {found?.total === 0 && <p role="status">No label, synonym or id is like that.</p>}
        {found && found.total > SHOWN && <p>The best of {number(found.total)} matches</p>}
      </div>
    </div>
  );
}
