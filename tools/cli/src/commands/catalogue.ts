import { LANGUAGES } from '@casebridge/spiges/language';
import { Command, Option } from 'commander';
import type { Server } from '../catalogue/call-route.ts';
import type { EditionFlags } from '../catalogue/editions.ts';
import { findTarget, type TargetFlags, withTargetOptions } from './target.ts';

const TOKEN = "an operator's access token";

export function catalogueCommand(): Command {
  const catalogue = new Command('catalogue').description('load and list the ICD-10-GM and CHOP catalogues');
  withTargetOptions(catalogue.command('import'), TOKEN)
    .description("load the publishers' files into the running sandbox, or into a server")
    .argument('<file...>', 'CHOP (CSV), ICD-10-GM metadata, its alphabetical index or Alpha-ID, or their ZIP archives')
    .option('--edition <year>', "default: the year in the file's name; for an index, the nearest that is loaded")
    .addOption(new Option('--language <language>', "default: the one in the file's name, else de").choices(LANGUAGES))
    .option('--valid-from <day>', "the first day, as YYYY-MM-DD (default: the edition's usual one)")
    .option('--valid-to <day>', 'the last day')
    .action(async (files: string[], flags: EditionFlags & TargetFlags) => {
      const { uploadCatalogues } = await import('../catalogue/editions.ts');
      await uploadCatalogues(files, { ...flags, ...(await serverOf(flags)), report: console.log });
    });
  withTargetOptions(catalogue.command('list'), TOKEN)
    .description('list the loaded editions')
    .action(async (flags: TargetFlags) => {
      const { listEditions } = await import('../catalogue/editions.ts');
      const lines = await listEditions(await serverOf(flags));
      console.log(lines.join('\n') || 'No edition is loaded, so the sample answers.');
    });
  return catalogue;
}

/** The sandbox gives its own operator's token, since CASEBRIDGE_TOKEN may hold a coder's. */
function serverOf(flags: TargetFlags): Promise<Server> {
  return findTarget({ ...flags, token: flags.server ? flags.token : undefined }, 'operator');
}
