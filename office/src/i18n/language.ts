const STORAGE_KEY = 'language';

export const LANGUAGES = { hu: 'Magyar', en: 'English' };
type Language = keyof typeof LANGUAGES;

function preferredLanguage(): Language {
  const tags = [localStorage.getItem(STORAGE_KEY) ?? '', ...navigator.languages];
  return (tags.map((tag) => tag.split('-')[0]!).find((code) => code in LANGUAGES) ??
    'en') as Language;
}

export const language = preferredLanguage();

/** The locale for numbers and dates: the browser's own, if it matches the language. */
export const locale =
  navigator.languages.find((tag) => tag.startsWith(language)) ??
  { hu: 'hu-HU', en: 'en-GB' }[language];

/** Reloads, since messages are picked as modules load. Drafts and the sign-in survive a reload. */
export function setLanguage(chosen: Language): void {
  localStorage.setItem(STORAGE_KEY, chosen);
  location.reload();
}

/** Picks a text in the current language. A missing translation fails the build. */
export function t(en: string, hu: string): string {
  return language === 'hu' ? hu : en;
}
