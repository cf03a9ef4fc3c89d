package drawing

// The colours that are the same on paper and on any screen.
var (
	White      = RGB(0xffffff)
	Ink        = RGB(0x1f2a30)
	Muted      = RGB(0x56646c)
	Rule       = RGB(0xc9d0d3)
	Band       = RGB(0xf1f4f4)
	Accent     = RGB(0x15706b)
	Danger     = RGB(0xb3261e)
	DangerTint = RGB(0xfbe4e1)

	wood, woodGrain = RGB(0xeadfc8), RGB(0xe0d3b7)
	woodEdge        = RGB(0x8d7a57)
	offcutFill      = RGB(0xf3f8ee)
	offcutLine      = RGB(0x86ad7c)
	offcutInk       = RGB(0x2f5a28)
	selection       = RGB(0xffd25e)
)

// partColours are tints of Okabe and Ito's palette, which colour-blind eyes can tell
// apart. Red and green are left to defects and offcuts.
var partColours = []Colour{
	RGB(0xb5d9f2), RGB(0xf8d3a0), RGB(0xa9ddd3), RGB(0xe6c4da), RGB(0xf4eeb0), RGB(0xc3c8ee), RGB(0xd9e6ea),
}

// PartColour is that of the part in a row of the job.
func PartColour(row int) Colour { return partColours[row%len(partColours)] }

// RGB makes a colour of 0xRRGGBB.
func RGB(hex uint32) Colour {
	return Colour{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}

func paler(c Colour) Colour {
	return Colour{R: c.R/2 + 0x7a, G: c.G/2 + 0x7a, B: c.B/2 + 0x7a, A: 0xff}
}
