package main

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
)

func rows(text string) (rows [][]string) {
	for line := range strings.Lines(strings.TrimSpace(text)) {
		rows = append(rows, strings.Split(strings.TrimSpace(line), ","))
	}
	return rows
}

const furniture = `
Part,Length,Width,Quantity,Material,Thickness,Grain,Hides defects
Wardrobe side,1980,580,4,Birch plywood,18,yes,no
Wardrobe top and base,964,580,4,Birch plywood,18,yes,no
Wardrobe door,1896,497,4,Birch plywood,18,yes,no
Wardrobe plinth,964,80,4,Birch plywood,18,no,yes
Base unit side,720,560,10,Birch plywood,18,yes,no
Base unit floor,564,560,5,Birch plywood,18,no,no
Base unit rail,564,100,10,Birch plywood,18,no,yes
Base unit door,715,297,6,Birch plywood,18,yes,no
Drawer front,597,176,8,Birch plywood,18,yes,no
Desk top,1400,680,1,Birch plywood,18,yes,no
Desk end,712,640,2,Birch plywood,18,yes,no
Bookcase side,1800,300,4,Birch plywood,15,yes,no
Bookcase shelf,770,285,12,Birch plywood,15,yes,no
Wall unit side,700,320,8,Birch plywood,15,yes,no
Wall unit top and floor,570,320,8,Birch plywood,15,no,no
Wardrobe shelf,962,540,4,Birch plywood,15,no,no
Base unit shelf,562,520,3,Birch plywood,15,no,no
Drawer side,500,140,16,Birch plywood,12,no,no
Drawer end,514,140,16,Birch plywood,12,no,no
Wall unit shelf,568,290,4,Birch plywood,12,no,no
Drawer bottom,526,488,8,Birch plywood,9,no,yes
Base unit back,702,582,5,Birch plywood,9,no,yes
Wall unit back,685,585,4,Birch plywood,9,no,yes
Wardrobe back,1882,491,4,Birch plywood,9,yes,yes
Bookcase back,1785,785,2,Birch plywood,9,yes,no`

func furnitureWeek() []tab {
	random := rand.New(rand.NewPCG(14, 2))
	stock := rows("Sheet,Length,Width,Quantity,Material,Thickness,Cost,Offcut")
	defects := rows("Sheet,X,Y,Length,Width")
	between := func(low, high int) string { return strconv.Itoa(5 * (low/5 + random.IntN((high-low)/5))) }
	for _, pile := range []struct {
		thickness, cost string
		sheets          int
	}{{"18", "78", 13}, {"15", "66.5", 7}, {"12", "54", 3}, {"9", "43", 8}} {
		for i := range pile.sheets {
			name := fmt.Sprintf("B%s-%02d", pile.thickness, i+1)
			stock = append(stock, []string{name, "2440", "1220", "1", "Birch plywood", pile.thickness, pile.cost, "no"})
			for range (2 + random.IntN(5)) / 3 {
				defects = append(defects, []string{name, between(20, 2300), between(20, 1120), between(35, 130), between(30, 80)})
			}
		}
	}
	stock = append(stock, rows("Offcut 7,1250,610,1,Birch plywood,18,,yes\nOffcut 9,1100,460,1,Birch plywood,12,,yes")...)
	return []tab{
		{"Parts", rows(furniture)}, {"Stock", stock}, {"Defects", defects},
		{"Settings", rows("Setting,Value\nJob,Furniture week (generated example)\nUnit,mm\nKerf,3.2\nTrim,10\nCuts,guillotine\nStages,0\nMin offcut,600 x 200")},
	}
}

// parkingPlot asks for more bays than can fit. Each is 5 m long, with 3 m to manoeuvre.
func parkingPlot() []tab {
	return []tab{
		{"Parts", rows("Part,Length,Width,Quantity\nBay with manoeuvring room,8,2.5,80")},
		{"Stock", rows("Sheet,Length,Width,Quantity,Outline\nPlot,52,33,1,0 0; 52 0; 52 17; 34 17; 28 33; 6 33; 0 21")},
		{"Defects", rows("Sheet,X,Y,Length,Width\nPlot,21,14,3,3")},
		{"Settings", rows("Setting,Value\nJob,Parking bays on a plot (generated example)\nUnit,m\nKerf,0\nTrim,0\nCuts,free\nMin offcut,5 x 2.5")},
	}
}
