const STORAGE_KEY = 'language';

export const LANGUAGES = { hu: 'Magyar', en: 'English' };
export type Language = keyof typeof LANGUAGES;

function preferredLanguage(): Language {
  const tags = [localStorage.getItem(STORAGE_KEY) ?? '', ...navigator.languages];
  return (tags.map((tag) => tag.split('-')[0]!).find((code) => code in LANGUAGES) ??
    'en') as Language;
}

export const language = preferredLanguage();

/** Of numbers and dates: the browser's own where it is of this language. */
export const locale =
  navigator.languages.find((tag) => tag.startsWith(language)) ??
  { hu: 'hu-HU', en: 'en-GB' }[language];

/** The words are picked as the page loads. Drafts and the sign-in outlive a reload. */
export function setLanguage(chosen: Language): void {
  localStorage.setItem(STORAGE_KEY, chosen);
  location.reload();
}

/** One text of a catalogue. Without its translation, or with other parameters, the page does not build. */
export function t(en: string, hu: string): string;
export function t<Values extends unknown[]>(
  en: (...values: Values) => string,
  hu: NoInfer<(...values: Values) => string>,
): (...values: Values) => string;
export function t<Text>(en: Text, hu: Text): Text {
  return language === 'hu' ? hu : en;
}
