package main

import (
	"fmt"
	"math/rand/v2"
	"strconv"
)

const profiles = `
Part,Profile,Length,Quantity
Post,SHS 40x40x3,1085,36
Top rail,SHS 40x40x3,2350,14
Short rail,SHS 40x40x3,1420,10
Gate stile,SHS 40x40x3,1790,6
Brace,SHS 40x40x3,875,22
Spacer,SHS 40x40x3,310,16
Baluster,Round 16,935,180
Gate bar,Round 16,1640,33
Pin,Round 16,145,24
Foot rail,Flat 50x8,2350,14
Short foot rail,Flat 50x8,1420,10
Base plate,Flat 50x8,160,72`

const profileStock = `
Bar,Profile,Length,Quantity,Cost,Offcut
SHS 6 m,SHS 40x40x3,6000,30,38.4,no
SHS 7.5 m,SHS 40x40x3,7500,6,46.5,no
Rack 2,SHS 40x40x3,2480,2,,yes
Round 6 m,Round 16,6000,60,14.2,no
Rack 5,Round 16,1900,3,,yes
Flat 6 m,Flat 50x8,6000,20,27.9,no`

func steelProfiles() []tab {
	return []tab{
		{"Parts", rows(profiles)}, {"Stock", rows(profileStock)},
		{"Settings", rows("Setting,Value\nJob,Railings and gates (generated example)\nKind,bars\nUnit,mm\nKerf,2.5\nTrim,15\nMin offcut,500")},
	}
}

// doorFrames has three equal slats for each frame, and now and then a spare one.
func doorFrames() []tab {
	random, slats := rand.New(rand.NewPCG(9, 1)), rows("Part,Wood,Width,Quantity")
	widths := []int{105, 125, 145, 165, 185, 205, 245, 270, 290, 330, 380}
	for order := range 22 {
		slats = append(slats, []string{
			fmt.Sprint("Order ", 4101+order), []string{"Oak", "Beech"}[order/13], strconv.Itoa(widths[random.IntN(len(widths))]), strconv.Itoa(3*(1+random.IntN(3)) + random.IntN(6)/5),
		})
	}
	return []tab{
		{"Slats", slats}, {"Stock", rows("Name,Wood,Width,Quantity,Cost\nOak panel,Oak,1250,60,84\nBeech panel,Beech,1250,60,61")},
		{"Settings", rows(`Setting,Value
			Job,Door frames (generated example)
			Kind,bars
			Unit,mm
			Kerf,4
			Trim,10
			Max parts,8
			Adjust speed,20
			Setup time,10
			Sort time,5
			Group,3
			Setup weight,0.7
			Sort weight,0.3
			Extra stock,0`)},
	}
}
