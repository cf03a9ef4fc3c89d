// Package look holds the window's theme, and the small widgets that follow it.
package look

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Colours beyond Fyne's own.
const (
	Surface    fyne.ThemeColorName = "surface"
	Muted      fyne.ThemeColorName = "muted"
	Tint       fyne.ThemeColorName = "tint"
	DangerTint fyne.ThemeColorName = "dangerTint"
	Notice     fyne.ThemeColorName = "notice"
	// OnPart is for text on a part's colour, which is light in both variants.
	OnPart fyne.ThemeColorName = "onPart"
)

// palette has each colour as 0xRRGGBBAA, for light and for dark.
var palette = map[fyne.ThemeColorName][2]uint32{
	Surface:    {0xffffffff, 0x20282cff},
	Muted:      {0x56646cff, 0xa3b1b8ff},
	Tint:       {0xe2f1efff, 0x1d3a39ff},
	DangerTint: {0xfbe4e1ff, 0x4a2523ff},
	Notice:     {0xfdefc8ff, 0x4a3d18ff},
	OnPart:     {0x1f2a30ff, 0x1f2a30ff},

	theme.ColorNameBackground:          {0xf1f4f4ff, 0x161c1fff},
	theme.ColorNameForeground:          {0x1f2a30ff, 0xe9eef0ff},
	theme.ColorNamePrimary:             {0x15706bff, 0x58c4b8ff},
	theme.ColorNameHyperlink:           {0x15706bff, 0x58c4b8ff},
	theme.ColorNameForegroundOnPrimary: {0xffffffff, 0x0c1f1eff},
	theme.ColorNameError:               {0xb3261eff, 0xffa59cff},
	theme.ColorNameButton:              {0xe6ebecff, 0x303b41ff},
	theme.ColorNameDisabledButton:      {0xf1f4f4ff, 0x262f33ff},
	theme.ColorNameDisabled:            {0x8c999fff, 0x76848bff},
	theme.ColorNamePlaceHolder:         {0x74828aff, 0x8b99a0ff},
	theme.ColorNameInputBackground:     {0xf1f4f4ff, 0x161c1fff},
	theme.ColorNameInputBorder:         {0xc9d0d3ff, 0x46535aff},
	theme.ColorNameSeparator:           {0xe3e8e9ff, 0x2e383dff},
	theme.ColorNameOverlayBackground:   {0xffffffff, 0x20282cff},
	theme.ColorNameMenuBackground:      {0xffffffff, 0x283237ff},
	theme.ColorNameSelection:           {0x15706b30, 0x58c4b838},
	theme.ColorNameFocus:               {0x15706b40, 0x58c4b850},
	theme.ColorNameScrollBar:           {0x1f2a3050, 0xe9eef050},
	theme.ColorNameShadow:              {0x1f2a3030, 0x00000066},
}

type calm struct {
	fyne.Theme
	variant fyne.ThemeVariant
}

// Theme is Cutplan's theme.
func Theme(dark bool) fyne.Theme {
	if dark {
		return calm{theme.DefaultTheme(), theme.VariantDark}
	}
	return calm{theme.DefaultTheme(), theme.VariantLight}
}

func (t calm) Color(name fyne.ThemeColorName, _ fyne.ThemeVariant) color.Color {
	pair, ok := palette[name]
	if !ok {
		return t.Theme.Color(name, t.variant)
	}
	hex := pair[0]
	if t.variant == theme.VariantDark {
		hex = pair[1]
	}
	return color.NRGBA{R: uint8(hex >> 24), G: uint8(hex >> 16), B: uint8(hex >> 8), A: uint8(hex)}
}

func (t calm) Size(name fyne.ThemeSizeName) float32 {
	switch name {
	case theme.SizeNameText:
		return 13
	case theme.SizeNameInputRadius, theme.SizeNameSelectionRadius:
		return 6
	}
	return t.Theme.Size(name)
}
