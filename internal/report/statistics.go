package report

import (
	"fmt"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"cutplan/internal/say"
	"cutplan/solver/model"
)

func sharesOf(counts []int) []float64 {
	shares := make([]float64, len(counts))
	for bin, count := range counts {
		shares[bin] = float64(count)
	}
	floats.Scale(1/max(1, floats.Sum(shares)), shares)
	return shares
}

// Distribution is each bin's share of a type's pieces. Its samples weigh equally, whatever their sizes.
func Distribution(t model.LotType) []float64 {
	if len(t.Samples) == 0 {
		return sharesOf(t.Yield)
	}
	shares := make([]float64, len(t.Yield))
	for _, sample := range t.Samples {
		floats.AddScaled(shares, 1/float64(len(t.Samples)), sharesOf(sample))
	}
	return shares
}

// Spread is a distribution's mode, mean and standard deviation, in bins, as text.
func Spread(shares []float64) []string {
	if floats.Sum(shares) == 0 {
		return []string{"–", "–", "–"}
	}
	bins := make([]float64, len(shares))
	for i := range bins {
		bins[i] = float64(i + 1)
	}
	mean, deviation := stat.PopMeanStdDev(bins, shares)
	return []string{strconv.Itoa(1 + slices.Index(shares, slices.Max(shares))), fmt.Sprintf("%.2f", mean), fmt.Sprintf("%.2f", deviation)}
}

// Total sums some counts.
func Total(counts []int) (total int) {
	for _, count := range counts {
		total += count
	}
	return total
}

// Statistics has a row for each lot type, and for each of its samples.
func Statistics(job *model.Job) Table {
	t := Table{Title: say.T("Lot types and their samples"), Header: say.All("Type", "Sample", "Pieces", "Mode", "Mean", "Standard deviation")}
	for _, lotType := range job.LotTypes {
		t.Rows = append(t.Rows, append([]string{lotType.ID, say.T("a planned lot"), strconv.Itoa(Total(lotType.Yield))}, Spread(Distribution(lotType))...))
	}
	for _, lotType := range job.LotTypes {
		for i, sample := range lotType.Samples {
			t.Rows = append(t.Rows, append([]string{lotType.ID, strconv.Itoa(i + 1), strconv.Itoa(Total(sample))}, Spread(sharesOf(sample))...))
		}
	}
	return t
}
