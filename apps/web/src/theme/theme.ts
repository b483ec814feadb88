import { createTheme, type CSSVariablesResolver } from '@mantine/core'

export const theme = createTheme({
  primaryColor: 'indigo',
  primaryShade: 7,
  defaultRadius: 6,
  cursorType: 'pointer',
  respectReducedMotion: true,
  fontFamily:
    "'Inter Variable', system-ui, -apple-system, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, 'PingFang SC', 'Microsoft YaHei', 'Noto Sans CJK SC', sans-serif",
  fontSizes: { xs: '0.75rem', sm: '0.8125rem', md: '0.875rem', lg: '1rem', xl: '1.125rem' },
  headings: {
    fontWeight: '600',
    sizes: { h1: { fontSize: '1.3125rem' }, h2: { fontSize: '0.875rem' } },
  },
  colors: {
    dark: [
      '#e3e5e9',
      '#bfc3cb',
      '#9a9fab',
      '#7b808c',
      '#33363e',
      '#282a31',
      '#1f2126',
      '#17181c',
      '#121316',
      '#0c0d0f',
    ],
  },
  components: {
    Alert: { defaultProps: { p: 'sm' } },
    Card: { defaultProps: { withBorder: true } },
    InputWrapper: { defaultProps: { inputWrapperOrder: ['label', 'input', 'error', 'description'] } },
    Menu: { defaultProps: { shadow: 'md' } },
    Popover: { defaultProps: { shadow: 'md' } },
    Table: { defaultProps: { verticalSpacing: 7, horizontalSpacing: 'sm', fz: 'sm' } },
    Text: { defaultProps: { size: 'sm' } },
  },
})

/** Mantine's own greys and reds fall short of WCAG AA contrast at our text sizes. */
export const resolveColorVariables: CSSVariablesResolver = () => ({
  variables: {},
  light: {
    '--mantine-color-text': '#1a1d24',
    '--mantine-color-dimmed': '#626977',
    '--mantine-color-error': '#c92a2a',
    '--mantine-color-placeholder': '#6c7380',
    '--mantine-color-orange-light': '#fff5e8',
    '--mantine-color-orange-light-color': '#9c4700',
    '--mantine-color-red-light': '#fff1f1',
    '--surface-muted': '#f7f8fa',
    '--border-subtle': '#e4e7ec',
  },
  dark: {
    '--mantine-color-error': '#ff8787',
    '--mantine-color-anchor': '#91a7ff',
    '--mantine-color-indigo-light-color': '#a9b9ff',
    '--mantine-color-placeholder': '#8b909c',
    '--mantine-color-orange-light': '#2e2317',
    '--mantine-color-red-light': '#321c1f',
    '--surface-muted': '#121316',
    '--border-subtle': '#2b2d34',
  },
})
