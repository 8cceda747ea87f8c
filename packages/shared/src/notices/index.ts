export { CONDITIONS, type Facts, NOTICE_KINDS, type NoticeKind, SEVERITIES } from './conditions.ts';
export { refreshNotices } from './refresh.ts';
