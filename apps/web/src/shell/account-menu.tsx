import { Avatar, Box, Menu, Text, UnstyledButton, useMantineColorScheme } from '@mantine/core'
import { notifications } from '@mantine/notifications'
import { LANGUAGES } from '@waybill/api/schemas'
import { Check, ChevronsUpDown, LogOut, UserRound } from 'lucide-react'
import { useLocale, useTranslations } from 'next-intl'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { LANGUAGE_NAMES, setLanguage } from '@/i18n/language.ts'
import { useCaller } from '@/session/caller.tsx'
import { signOut } from '@/session/sign-in.ts'
import classes from './shell.module.css'

export function AccountMenu({ onNavigate }: { onNavigate?: () => void }): ReactNode {
  const t = useTranslations()
  const { name, role } = useCaller()
  const language = useLocale()
  const { colorScheme, setColorScheme } = useMantineColorScheme()

  function handleSignOut(): void {
    signOut().catch(() => notifications.show({ color: 'red', message: t('states.unreachable') }))
  }

  return (
    <Menu position="top-start" width="target">
      <Menu.Target>
        <UnstyledButton className={classes.item}>
          <Avatar name={name} color="indigo" size={26} aria-hidden />
          <Box flex={1} miw={0}>
            <Text fw={500} truncate>
              {name}
            </Text>
            <Text size="xs" c="dimmed">
              {role && t(`account.roles.${role}`)}
            </Text>
          </Box>
          <ChevronsUpDown size={14} />
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label>{t('account.language')}</Menu.Label>
        {LANGUAGES.map((each) => (
          <MenuOption
            key={each}
            label={LANGUAGE_NAMES[each]}
            selected={each === language}
            onSelect={() => setLanguage(each)}
          />
        ))}
        <Menu.Label>{t('account.appearance')}</Menu.Label>
        {(['auto', 'light', 'dark'] as const).map((each) => (
          <MenuOption
            key={each}
            label={t(`account.schemes.${each}`)}
            selected={each === colorScheme}
            onSelect={() => setColorScheme(each)}
          />
        ))}
        <Menu.Divider />
        <Menu.Item
          component={Link}
          href="/account"
          rightSection={<UserRound size={14} />}
          onClick={onNavigate}
        >
          {t('account.title')}
        </Menu.Item>
        <Menu.Item rightSection={<LogOut size={14} />} onClick={handleSignOut}>
          {t('account.signOut')}
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  )
}

function MenuOption({
  label,
  selected,
  onSelect,
}: {
  label: string
  selected: boolean
  onSelect: () => void
}): ReactNode {
  return (
    <Menu.Item aria-current={selected} rightSection={selected && <Check size={14} />} onClick={onSelect}>
      {label}
    </Menu.Item>
  )
}
