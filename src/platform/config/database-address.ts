export function isPostgresUrl(text: string): boolean {
  return /^postgres(ql)?:\/\//i.test(text);
}

/**
 * Whether the text is probably a database's address, even a mistyped one, and so may hold a password.
 * Such a text must become neither a file's name nor part of a message.
 */
export function looksLikeAddress(text: string): boolean {
  return /:\/\/|^\W*postgres(ql)?(:|\W*\/\/)|^[a-z]\w+:.*@|:[^/\\]*@|password=/i.test(text);
}
