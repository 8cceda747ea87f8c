import { LANGUAGES } from '@casebridge/spiges/language';
import { Command, Option } from 'commander';
import type { CheckFlags } from '../check/check-file.ts';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function checkCommand(): Command {
  return new Command('check')
    .description('check a SpiGes file of any size against the format and the federal rules, without a server')
    .argument('<file>', 'SpiGes XML in UTF-8, UTF-16 or the encoding that it declares; - for standard input')
    .option('--catalogue <file>', "a publisher's ICD-10-GM or CHOP file, index or archive; may be repeated", collect)
    .option('--full', 'it is a full submission: also ask for costs and invoices')
    .option('--mute <rules>', 'numbers or names of rules not to run, with commas between; may be repeated', collect)
    .addOption(new Option('--language <language>', 'of the messages').choices(LANGUAGES).default('en'))
    .option('--summary', 'print only the count by rule')
    .option('--json', 'print one JSON object')
    .addHelpText('after', '\nExits with 1 if it finds an error or cannot read the file. Warnings alone give 0.')
    .action(async (file: string, flags: CheckFlags) => {
      const { checkFile } = await import('../check/check-file.ts');
      if (!(await checkFile(file, flags))) process.exitCode = 1;
    });
}
