export { pageConfig as default } from '@casebridge/ui/vite-config';
