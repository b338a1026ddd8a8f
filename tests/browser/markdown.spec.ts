import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { watchFaults } from '../support/browser.ts';
import { builtSite, hostSite } from '../support/site.ts';

const svg = (fill: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20" onload="alert(1)">` +
  `<script>alert(2)</script><rect width="20" height="20" fill="${fill}"/></svg>`;
const WIDE = 'wide'.repeat(60);
const ALERTS = ['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'].map((kind) => `> [!${kind}]\n> Text.\n`);

const README = `# Lamp

<picture><source media="(prefers-color-scheme: dark)" srcset="night.svg"><img alt="Logo" src="day.svg"></picture>

[![](day.svg)](https://example.org/a)[![](night.svg)](https://example.org/b) <img src="day.svg"> [](https://example.org)

#### Tasks

- [x] Shine
- [ ] [Dim](#tasks)

${ALERTS.join('\n')}
|   | ${WIDE} |
| - | - |
| a | b |

\`\`\`go
func Dim() { print("${WIDE}", 1) } // Not yet.
\`\`\`

<details><summary><a href="https://example.org">More</a></summary><li>Stray</li></details>
`;

const FILES = {
  'lamp/lamp.go': '// Package lamp shines.\npackage lamp\n',
  'lamp/README.md': README,
  'lamp/day.svg': svg('gold'),
  'lamp/night.svg': svg('navy'),
};

for (const [colorScheme, logo] of [
  ['light', 'gold'],
  ['dark', 'navy'],
] as const) {
  test(`a careless README is accessible and harmless in the ${colorScheme} theme`, async ({ page }) => {
    const site = await hostSite(builtSite(FILES));
    const faults = await watchFaults(page, site.url);
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 360, height: 800 });
    await page.goto(`${site.url}example.com/m/lamp/index.html`);
    await page.locator('details').evaluateAll((all) => {
      for (const details of all) if (details.querySelector('.markdown')) details.open = true;
    });

    await expect(page.getByRole('img', { name: 'Logo' })).toHaveAttribute(
      'src',
      `data:image/svg+xml;base64,${btoa(svg(logo))}`,
    );
    const axe = new AxeBuilder({ page }).include('.markdown').withTags(['wcag2a', 'wcag2aa', 'wcag21aa', 'wcag22aa']);
    expect((await axe.analyze()).violations).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
    expect(faults).toEqual([]);
    site.close();
  });
}
