import { Moon, Sun } from 'lucide-react';
import { IconButton } from '../widgets/icon-button';
import { toggleTheme, useTheme } from './theme';

export function ThemeButton() {
  const dark = useTheme((state) => state.theme === 'dark');
  return (
    <IconButton
      icon={dark ? Sun : Moon}
      label={dark ? 'Use the light theme' : 'Use the dark theme'}
      onClick={toggleTheme}
    />
  );
}
