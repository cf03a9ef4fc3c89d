package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
)

// The means and standard deviations, in bins, of the ten samples of each glass type in Table I of Romero Parra and Burtseva.
var measured = [][10][2]float64{
	{{6.31, 3.04}, {6.58, 3.54}, {6.62, 3.7}, {6.63, 3.49}, {6.67, 4.42}, {6.78, 3.82}, {6.82, 4.19}, {6.92, 4.04}, {6.96, 3.92}, {7.18, 4}},
	{{8.83, 3.13}, {8.88, 4.03}, {8.91, 3.75}, {8.94, 3.83}, {8.96, 3.65}, {9.18, 3.37}, {9.27, 3.55}, {9.28, 3.51}, {9.34, 3.84}, {9.59, 3.52}},
	{{10.6, 4.56}, {10.79, 4.53}, {10.8, 4.48}, {10.86, 4.44}, {10.87, 4.74}, {11.01, 4.45}, {11.02, 4.45}, {11.25, 4.4}, {11.28, 4.24}, {11.46, 4.14}},
	{{13.75, 4.28}, {13.94, 4.33}, {13.96, 4.27}, {14.01, 3.99}, {14.01, 4.19}, {14.05, 4.03}, {14.12, 3.95}, {14.14, 4.1}, {14.23, 4.01}, {14.59, 3.74}},
}

const bins = 25

// sample draws a thousand pieces from a gamma distribution with that mean and spread.
func sample(mean, spread float64, random *rand.Rand) (row []string) {
	var weights, counts [bins]float64
	var total float64
	for bin := range weights {
		x := float64(bin + 1)
		weights[bin] = math.Exp((mean*mean/spread/spread-1)*math.Log(x/mean) - (x-mean)*mean/spread/spread)
		total += weights[bin]
	}
	for range 1000 {
		bin := 0
		for left := total * random.Float64(); bin+1 < bins && left > weights[bin]; bin++ {
			left -= weights[bin]
		}
		counts[bin]++
	}
	for _, count := range counts {
		row = append(row, strconv.Itoa(int(count)))
	}
	return row
}

func reedSwitches() []tab {
	random := rand.New(rand.NewPCG(5, 5))
	samples, intervals, onHand := rows("Glass type,Sample"), rows("Bin,From,To"), rows("Bin,On hand")
	for bin := 1; bin <= bins; bin++ {
		samples[0] = append(samples[0], fmt.Sprint("Bin ", bin))
		intervals = append(intervals, []string{strconv.Itoa(bin), strconv.Itoa(8 + 2*bin), strconv.Itoa(10 + 2*bin)})
		if random.IntN(3) == 0 {
			onHand = append(onHand, []string{strconv.Itoa(bin), strconv.Itoa(50 + random.IntN(500))})
		}
	}
	for g, lots := range measured {
		for i, lot := range lots {
			samples = append(samples, append([]string{fmt.Sprint("G", g+1), strconv.Itoa(i + 1)}, sample(lot[0], lot[1], random)...))
		}
	}
	return []tab{
		{"Demands", rows(`Demand,Part number,Quantity,Due date
			SO-701,RS-1420,9000,2027-01-14
			SO-702,RS-2026,7500,2027-01-14
			SO-703,RS-3040,6000,2027-01-14
			SO-704,RS-1626,12000,2027-01-18
			SO-705,RS-3850,4200,2027-01-15
			SO-706,RS-2434,11000,2027-01-18
			SO-707,RS-1016,2400,2027-01-19
			SO-708,RS-3040,9500,2027-01-20
			SO-709,RS-2026,8000,2027-01-21
			SO-710,RS-4456,1500,2027-01-22`)},
		{"Part numbers", rows("Part number,Bins,From,To\nRS-1016,1-3\nRS-1420,3-5\nRS-1626,4-8\nRS-2026,6-8\nRS-2434,8-12\nRS-3040,,30,40\nRS-3850,,38,50\nRS-4456,,44,56")},
		{"Samples", samples}, {"Bins", intervals}, {"On hand", onHand},
		{"Settings", rows(`Setting,Value
			Job,Reed switches (generated example)
			Lot size,5500
			Scrap,2%
			Machines,2
			Hours per lot,14
			Hours per day,16
			Start date,2027-01-11
			Buffer to keep,0
			Service level,95%`)},
	}
}
