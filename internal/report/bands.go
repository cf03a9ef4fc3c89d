package report

import (
	"slices"
	"strings"

	"cutplan/internal/say"
	"cutplan/solver/model"
)

// Edges lists a part's bands with their edges, as in "L1 L2: ABS".
func Edges(part *model.Part) string {
	var groups []string
	bands := part.Edges.List()
	for i, band := range bands {
		var edges []string
		for k := i; k < len(bands) && band != "" && slices.Index(bands[:], band) == i; k++ {
			if bands[k] == band {
				edges = append(edges, [4]string{"L1", "L2", "W1", "W2"}[k])
			}
		}
		if edges != nil {
			groups = append(groups, strings.Join(edges, " ")+": "+band)
		}
	}
	return strings.Join(groups, "; ")
}

// Sawable rounds a metric size in inches, which has no exact decimal, to a ten-thousandth. It leaves any other as it is.
func Sawable(l model.Length) model.Length {
	const step = model.One / 10_000
	if l%(model.One/1_000_000) == 0 {
		return l
	}
	return (l + step/2) / step * step
}

// Finished is a part's size with its bands on, as it is shown.
func Finished(job *model.Job, part *model.Part) (length, width model.Length) {
	if length, width = job.Finished(part); job.Unit == model.Inch && part.Edges != (model.Edges{}) {
		return Sawable(length), Sawable(width)
	}
	return length, width
}

// FinishedSize is empty for a part that is finished as it is cut.
func FinishedSize(job *model.Job, part *model.Part) string {
	if length, width := Finished(job, part); length != part.Length || width != part.Width {
		return job.FormatSize(length, width)
	}
	return ""
}

// FinishedText says the same in words.
func FinishedText(job *model.Job, part *model.Part) string {
	if size := FinishedSize(job, part); size != "" {
		return say.T("Finished %s", size)
	}
	return ""
}
