export const MAX_COMMENT_LENGTH = 2_000;
export const MAX_REPLACED_SAVES = 50;
