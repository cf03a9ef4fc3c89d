package drawing

// The colours that are the same on paper and on any screen.
var (
	White      = rgb(0xffffff)
	Ink        = rgb(0x1f2a30)
	Muted      = rgb(0x56646c)
	Rule       = rgb(0xc9d0d3)
	Band       = rgb(0xf1f4f4)
	Accent     = rgb(0x15706b)
	Danger     = rgb(0xb3261e)
	DangerTint = rgb(0xfbe4e1)

	wood, woodGrain = rgb(0xeadfc8), rgb(0xe0d3b7)
	woodEdge        = rgb(0x8d7a57)
	offcutFill      = rgb(0xf3f8ee)
	offcutLine      = rgb(0x86ad7c)
	offcutInk       = rgb(0x2f5a28)
	selection       = rgb(0xffd25e)
)

// partColours are tints of Okabe and Ito's palette, which colour-blind eyes can tell
// apart. Red and green are left to defects and offcuts.
var partColours = []Colour{
	rgb(0xb5d9f2), rgb(0xf8d3a0), rgb(0xa9ddd3), rgb(0xe6c4da), rgb(0xf4eeb0), rgb(0xc3c8ee), rgb(0xd9e6ea),
}

// PartColour is that of the part in a row of the job.
func PartColour(row int) Colour { return partColours[row%len(partColours)] }

// rgb makes a colour of 0xRRGGBB.
func rgb(hex uint32) Colour {
	return Colour{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}

func paler(c Colour) Colour {
	return Colour{R: c.R/2 + 0x7a, G: c.G/2 + 0x7a, B: c.B/2 + 0x7a, A: 0xff}
}
