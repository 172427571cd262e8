export const onPosix = process.platform === 'win32' ? test.skip : test;
