// The code that `verify` trusts, as folders from the project's root. Its tests stand in them too.
export const CHECKER = "packages/certificate/src";
export const CORE = "packages/core/src";
export const FOLDERS = [CHECKER, `${CORE}/bridges`, `${CORE}/program`, `${CORE}/solution`];
