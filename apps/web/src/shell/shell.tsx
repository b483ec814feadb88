'use client'

import { AppShell, Box, Burger, Group } from '@mantine/core'
import { useDisclosure, useHotkeys } from '@mantine/hooks'
import { useTranslations } from 'next-intl'
import type { ReactNode } from 'react'
import { useLiveUpdates } from '@/api/use-live-updates.ts'
import { RequireSession } from '@/session/caller.tsx'
import { Logo } from '@/ui/logo.tsx'
import { AccountMenu } from './account-menu.tsx'
import { CommandPaletteButton } from './command-palette/command-palette-button.tsx'
import { CommandPalette } from './command-palette/command-palette.tsx'
import { Navigation } from './navigation.tsx'
import classes from './shell.module.css'

export function Shell({ children }: { children: ReactNode }): ReactNode {
  return (
    <RequireSession>
      <ShellLayout>{children}</ShellLayout>
    </RequireSession>
  )
}

function ShellLayout({ children }: { children: ReactNode }): ReactNode {
  useLiveUpdates()
  const t = useTranslations('nav')
  const [opened, { toggle, close }] = useDisclosure()
  useHotkeys([['Escape', close, { preventDefault: false }]])
  return (
    <>
      <a href="#content" className={classes.skip}>
        {t('skip')}
      </a>
      <AppShell
        header={{ height: { base: 48, sm: 0 } }}
        navbar={{ width: 208, breakpoint: 'sm', collapsed: { mobile: !opened } }}
        padding={{ base: 'sm', sm: 'lg', lg: 'xl' }}
        className={classes.shell}
      >
        <AppShell.Header hiddenFrom="sm">
          <Group h="100%" px="sm" justify="space-between">
            <Logo />
            <Box ml="auto">
              <CommandPaletteButton />
            </Box>
            <Burger
              size="sm"
              opened={opened}
              onClick={toggle}
              aria-label={t('menu')}
              aria-expanded={opened}
            />
          </Group>
        </AppShell.Header>
        <AppShell.Navbar className={classes.navbar} mod={{ opened }}>
          <Box visibleFrom="sm" px={10} pt={10} pb="md">
            <Logo />
          </Box>
          <Box visibleFrom="sm" mb={8}>
            <CommandPaletteButton />
          </Box>
          <Navigation onNavigate={close} />
          <AccountMenu onNavigate={close} />
        </AppShell.Navbar>
        <AppShell.Main>
          <Box id="content" maw={1240} mx="auto">
            {children}
          </Box>
        </AppShell.Main>
      </AppShell>
      <CommandPalette onNavigate={close} />
    </>
  )
}
