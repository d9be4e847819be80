// Light or dark: the system's choice until the user makes one.

const KEY = 'edict-theme';

export function offerThemes(control) {
  const apply = theme => {
    document.documentElement.dataset.theme = theme;
    control.textContent = theme === 'dark' ? 'Light' : 'Dark';
  };
  const system = matchMedia('(prefers-color-scheme: dark)');
  const follow = () => apply(localStorage.getItem(KEY) ?? (system.matches ? 'dark' : 'light'));
  system.addEventListener('change', follow);
  control.onclick = () => {
    localStorage.setItem(KEY, control.textContent.toLowerCase());
    follow();
  };
  follow();
}
