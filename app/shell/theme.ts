import { create } from 'zustand';

type Theme = 'light' | 'dark';

const STORAGE_KEY = 'talon.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');

function preferredTheme(): Theme {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    if (stored === 'light' || stored === 'dark') return stored;
  } catch {
    // Storage is blocked, so the system decides.
  }
  return systemIsDark.matches ? 'dark' : 'light';
}

export const useTheme = create<{ theme: Theme }>(() => ({ theme: preferredTheme() }));

function applyTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

export function toggleTheme(): void {
  const theme = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  applyTheme(theme);
  try {
    localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // Storage is blocked, so the choice lasts until the page is closed.
  }
}

/** A variable of `theme.css`, for the graph and the editor, which paint for themselves. */
export function themeValue(name: string): string {
  const value = getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
  // The build shortens colours to three digits where it can; Monaco needs six.
  return value.replace(/^#(\w)(\w)(\w)$/, '#$1$1$2$2$3$3');
}

applyTheme(preferredTheme());
systemIsDark.addEventListener('change', () => applyTheme(preferredTheme()));
