import { X } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { IconButton } from './icon-button';
import { ToneIcon, type Tone } from './notice';

const ANNOUNCEMENT_MS = 6000;

interface Props {
  tone: Tone;
  title: string;
  /** Good news is dismissed by itself after a while. */
  dismiss?: () => void;
  children?: ReactNode;
}

/** Floats above the page. */
export function Message({ tone, title, dismiss, children }: Props) {
  useEffect(() => {
    if (tone !== 'success' || !dismiss) return undefined;
    const timer = setTimeout(dismiss, ANNOUNCEMENT_MS);
    return () => clearTimeout(timer);
  }, [tone, title, dismiss]);
  return (
    <div className="message" role={tone === 'danger' ? 'alert' : 'status'}>
      <ToneIcon tone={tone} />
      <div className="message-body">
        <strong>{title}</strong>
        {children}
      </div>
      {dismiss && <IconButton icon={X} label="Dismiss" onClick={dismiss} />}
    </div>
  );
}
