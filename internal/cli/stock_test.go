package cli_test

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"cutplan/solver/model"
)

func inShop(t *testing.T) {
	t.Helper()
	inFolderWithParts(t)
	t.Setenv("CUTPLAN_DB", "shop.db")
	for name, text := range map[string]string{
		"delivery.csv": "Sheet,Length,Width,Quantity,Cost,Place\nBirch,2440,1220,3,60,Rack A\n",
		"door.csv":     "Part,Length,Width,Qty\nDoor,700,400,1\n",
		"typo.csv":     "Sheet,Length,Width,Quantity\nOak,2440,1220,3\nAsh,long,1220,3\n",
		"weeks.csv":    "Week,Part,Length,Width,Qty\n1,Side,1200,1200,4\n2,Side,1200,1200,4\n",
		"coming.csv":   "Sheet,Week,Length,Width,Quantity\nLorry,2,2440,1220,10\nRack,,2440,1220,50\n",
	} {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

type exchange struct {
	line   string
	status int
	says   string
}

func converse(t *testing.T, exchanges []exchange) {
	t.Helper()
	for _, c := range exchanges {
		if status, stdout, stderr := run(t.Context(), c.line); status != c.status || !strings.Contains(stdout+stderr, c.says) {
			t.Errorf("%q exits %d, want %d and %q:\n%s%s", c.line, status, c.status, c.says, stdout, stderr)
		}
	}
}

func TestStockCommands(t *testing.T) {
	inShop(t)
	converse(t, []exchange{
		{"stock list", 0, "is empty"},
		{"stock list -o -", 0, "[]"},
		{"stock undo", 1, "no recent booking"},
		{"plan parts.csv --from-stock", 3, "inventory"},
		{"stock add typo.csv", 1, "B3"},
		{"stock history", 0, "Nothing has been booked"},
		{"stock add delivery.csv", 0, "Booked in 3 sheets"},
		{"plan parts.csv --from-stock --effort 5 -o first.json", 0, "Sheets 2"},
		{"plan parts.csv --from-stock --effort 5 --kerf 4 -o rival.json", 0, "Sheets 2"},
		{"stock reserve first.json", 0, "Reserved 2 sheets"},
		{"stock cut rival.json", 1, `cutplan plan "rival.json" --from-stock`},
		{"plan rival.json --from-stock --effort 5", 3, "NOT PLACED: 1"},
		{"stock release rival.json", 1, "nothing reserved"},
		{"stock release first.json", 0, "Released"},
		{"stock cut first.json", 0, "Cut 2 sheets"},
		{"stock cut first.json", 1, "already booked"},
		{"plan door.csv --from-stock --effort 5 -o -", 0, `"stock": "OC-`},
		{"stock undo", 0, "Undid: Cut 2 sheets"},
		{"stock history", 0, "(undone)"},
		{"stock correct Birch 4", 0, "from 3 to 4"},
		{"stock correct Oak 4", 1, "nothing called"},
		{"stock correct Birch four", 2, "whole number"},
		{"stock list", 0, "Rack A"},
		{"stock list -o free.xlsx", 0, "Wrote free.xlsx"},
		{"stock add free.xlsx --db other.db", 0, "Booked in 4 sheets"},
		{"stock list -o free.pdf", 2, ".xlsx or .json"},
		{"stock list --unit yards", 2, "use mm"},
		{"stock cut parts.csv", 1, "not valid JSON"},
		{"stock cut", 2, "stock cut PLAN.json"},
		{"stock lsit", 2, "add, list"},
	})
}

func TestStockListsAsTheRowsOfAJob(t *testing.T) {
	inShop(t)
	run(t.Context(), "stock add delivery.csv")
	_, stdout, _ := run(t.Context(), "stock list -o - --unit cm")
	var rows []model.Stock
	if err := json.Unmarshal([]byte(stdout), &rows); err != nil || len(rows) != 1 || rows[0].Length != 244*model.One || *rows[0].Quantity != 3 || strings.Contains(stdout, "null") {
		t.Errorf("%v in %s", err, stdout)
	}
}

func TestAnOutputNeverReplacesTheInventory(t *testing.T) {
	inShop(t)
	converse(t, []exchange{
		{"stock add delivery.csv --db stock.xlsx", 1, "stock add"},
		{"stock list --db stock.json", 1, "such as inventory.db"},
	})
}

func TestForecastCommand(t *testing.T) {
	inShop(t)
	const weeks = "forecast weeks.csv coming.csv --draws 2 --effort 1"
	converse(t, []exchange{
		{weeks + " -o f.pdf -o f.xlsx -o f.json", 0, "Sheets 4 (bound 4) · On hand 50"},
		{weeks + " -o -", 0, `"on_hand": 50`},
		{"stock add delivery.csv", 0, "Booked in"},
		{weeks + " --from-stock -o -", 0, `"on_hand": 3`},
		{weeks + " --from-stock -o -", 0, `"delivered": 10`},
		{weeks + " --draws 0", 2, "--draws"},
		{weeks + " -o f.dxf", 2, ".pdf"},
		{weeks + " --set service-level=lots", 2, "service"},
		{"forecast parts.csv coming.csv", 1, "no weekly demands"},
		{"forecast weeks.csv", 1, "size is known"},
		{"template forecast", 0, "Wrote"},
		{"forecast forecast.xlsx --draws 1 --effort 1", 0, "Advised order"},
	})
}
