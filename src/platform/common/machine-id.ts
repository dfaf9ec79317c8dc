export const DEFAULT_MACHINE = 'default';
export const MACHINE_ID = /^[a-zA-Z0-9_-]{1,64}$/;
