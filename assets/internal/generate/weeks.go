package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
)

// The pieces of each week, and the weeks of the deliveries, are those of Table 5 of Cabo and Martínez. All else is generated.
var (
	weeklyPieces  = []int{165, 84, 74, 143, 106, 49, 69, 165, 168, 222, 74, 49}
	deliveryWeeks = []int{3, 6, 9, 12}
)

const partLists = `
Product,Part,Length,Width,Quantity,Material,Thickness,Grain,Hides defects
Wardrobe,Wardrobe side,1800,560,2,Plywood,18,yes,no
Wardrobe,Wardrobe top and base,864,560,2,Plywood,18,no,no
Wardrobe,Wardrobe door,1696,447,2,Plywood,18,yes,no
Wardrobe,Wardrobe plinth,864,80,2,Plywood,18,no,yes
Wardrobe,Wardrobe shelf,862,520,2,Plywood,12,no,no
Wardrobe,Wardrobe back,1700,440,2,Plywood,12,no,yes
Base unit,Base unit side,720,560,2,Plywood,18,yes,no
Base unit,Base unit floor,564,560,1,Plywood,18,no,no
Base unit,Base unit rail,564,100,2,Plywood,18,no,yes
Base unit,Base unit door,715,297,2,Plywood,18,yes,no
Base unit,Base unit shelf,562,520,1,Plywood,12,no,no
Base unit,Base unit back,702,582,1,Plywood,12,no,yes
Bookcase,Bookcase side,1500,300,2,Plywood,18,yes,no
Bookcase,Bookcase shelf,770,285,4,Plywood,18,no,no
Bookcase,Bookcase back,1485,785,1,Plywood,12,yes,no`

// twelveWeeks fills each week with products, and makes up its count with loose shelves.
func twelveWeeks() []tab {
	const sheetArea = 2440 * 1220
	practiceYield := map[string]float64{"18": 0.66, "12": 0.56}
	random, lists := rand.New(rand.NewPCG(12, 5)), rows(partLists)
	orders, loose := rows("Week,Product,Quantity"), rows("Week,Part,Length,Width,Quantity,Material,Thickness")
	practice, stock := rows("Week,Material,Thickness,Current practice"), rows("Sheet,Week,Length,Width,Quantity,Material,Thickness,Cost,Quality")
	products, needs := []string{"Wardrobe", "Base unit", "Bookcase"}, map[string][]float64{}
	for i, left := range weeklyPieces {
		week, counts, area := strconv.Itoa(i+1), map[string]int{}, map[string]float64{}
		for left > 12 {
			product := products[random.IntN(3)]
			counts[product]++
			for _, row := range lists[1:] {
				if length, width, n := whole(row[2]), whole(row[3]), whole(row[4]); row[0] == product {
					left, area[row[6]] = left-n, area[row[6]]+float64(length*width*n)
				}
			}
		}
		for _, product := range products {
			if counts[product] > 0 {
				orders = append(orders, []string{week, product, strconv.Itoa(counts[product])})
			}
		}
		loose, area["18"] = append(loose, []string{week, "Spare shelf", "600", "250", strconv.Itoa(left), "Plywood", "18"}), area["18"]+float64(600*250*left)
		for _, thickness := range []string{"18", "12"} {
			needs[thickness] = append(needs[thickness], area[thickness]/sheetArea)
			practice = append(practice, []string{week, "Plywood", thickness, fmt.Sprint(math.Ceil(area[thickness] / sheetArea / practiceYield[thickness]))})
		}
	}
	// The deliveries are set by a rule of thumb, which leaves the forecast something to say.
	for _, pile := range []struct {
		thickness, cost string
		yield           float64
	}{{"18", "78", 0.82}, {"12", "54", 0.67}} {
		starts := slices.Concat([]int{1}, deliveryWeeks, []int{len(weeklyPieces) + 1})
		for i, from := range starts[:len(starts)-1] {
			need, name, week := 0.0, fmt.Sprintf("%s mm, week %d", pile.thickness, from), strconv.Itoa(from)
			for _, sheets := range needs[pile.thickness][from-1 : starts[i+1]-1] {
				need += sheets / pile.yield
			}
			if i == 0 {
				need, name, week = need+3, pile.thickness+" mm, on hand", ""
			}
			stock = append(stock, []string{name, week, "2440", "1220", fmt.Sprint(math.Round(need)), "Plywood", pile.thickness, pile.cost, "0.65"})
		}
	}
	return []tab{
		{"Products ordered", orders}, {"Part lists", lists}, {"Loose parts", loose}, {"Stock and deliveries", stock}, {"Current practice", practice},
		{"Settings", rows("Setting,Value\nJob,Twelve weeks (generated example)\nUnit,mm\nKerf,3.2\nTrim,10\nLead time,2\nService level,95%\nBetter quality,0.9\nBetter price,8%")},
	}
}

func whole(text string) int {
	n, _ := strconv.Atoi(text) // the lists above are sound
	return n
}
