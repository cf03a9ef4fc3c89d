package board

import "cutplan/solver/internal/sheet"

const (
	none   = -1 // no node; as a part, an inner node
	unused = -2 // as a part, a node on the free list
)

// A node is a piece, or two or more nodes side by side along an axis. Its size
// is the least that holds them. Children lie along the other axis than their
// parent, and are ordered from the broadest to the narrowest, like stairs.
type node struct {
	size                sheet.Size
	used                float64
	part                int32
	parent, child, next int32
	pieces              int32
	height              int16 // stages needed below
	axis                uint8
}

type tree struct {
	nodes      []node
	root, free int32
}

func (t *tree) clear() { t.nodes, t.root, t.free = t.nodes[:0], none, none }

func (t *tree) copy(from *tree) {
	t.nodes, t.root, t.free = append(t.nodes[:0], from.nodes...), from.root, from.free
}

func (t *tree) add(n node) int32 {
	n.parent, n.child, n.next = none, none, none
	if i := t.free; i != none {
		t.free, t.nodes[i] = t.nodes[i].next, n
		return i
	}
	t.nodes = append(t.nodes, n)
	return int32(len(t.nodes) - 1)
}

func (t *tree) leaf(part int32, size sheet.Size) int32 {
	return t.add(node{part: part, size: size, used: size.Area(), pieces: 1})
}

func (t *tree) inner(axis uint8) int32 { return t.add(node{part: none, axis: axis}) }

func (t *tree) drop(i int32) { t.nodes[i].part, t.nodes[i].next, t.free = unused, t.free, i }

// attach makes i a child of parent, or its children if they lie along the same axis.
func (t *tree) attach(parent, i int32) {
	p, n := &t.nodes[parent], &t.nodes[i]
	if n.part == none && n.axis == p.axis {
		for c := n.child; c != none; {
			next := t.nodes[c].next
			t.attach(parent, c)
			c = next
		}
		t.drop(i)
		return
	}
	along, across, link := p.axis&1, 1-p.axis&1, &p.child
	for *link != none {
		o := &t.nodes[*link]
		if o.size[across] < n.size[across] || o.size[across] == n.size[across] && o.size[along] <= n.size[along] {
			break
		}
		link = &o.next
	}
	n.parent, n.next, *link = parent, *link, i
}

// detach unlinks a node, and returns the parent that it had.
func (t *tree) detach(i int32) int32 {
	parent := t.nodes[i].parent
	if parent == none {
		return none
	}
	link := &t.nodes[parent].child
	for *link != i {
		link = &t.nodes[*link].next
	}
	*link, t.nodes[i].parent = t.nodes[i].next, none
	return parent
}

// measure derives an inner node's figures from its children.
func (t *tree) measure(i int32) {
	n := &t.nodes[i]
	along := n.axis & 1
	var length int64
	n.used, n.pieces, n.height = 0, 0, 0
	for c := n.child; c != none; c = t.nodes[c].next {
		child := &t.nodes[c]
		length += child.size[along]
		n.used, n.pieces, n.height = n.used+child.used, n.pieces+child.pieces, max(n.height, child.height+1)
	}
	n.size[along], n.size[1-along] = length, t.nodes[n.child].size[1-along]
}

// hang attaches i, if it is not none, under parent, and restores the order and
// sizes from there up to the root. A parent left with one child gives way to it.
func (t *tree) hang(parent, i int32) {
	for parent != none {
		if i != none {
			t.attach(parent, i)
		}
		i, parent = parent, t.detach(parent)
		if only := t.nodes[i].child; t.nodes[only].next == none {
			t.drop(i)
			i, t.nodes[only].parent = only, none
		} else {
			t.measure(i)
		}
	}
	t.root = i
}

// build returns the tree of some pieces, cut on the given axis first.
func (b *Board) build(pieces []sheet.Piece, axis int) int32 {
	t, s := &b.tree, b.shop
	switch len(pieces) {
	case 0:
		return none
	case 1:
		return t.leaf(pieces[0].Part, pieces[0].Size())
	}
	base := len(s.strips)
	s.strips = sheet.AppendStrips(s.strips, pieces, axis)
	end := len(s.strips)
	if end == base+1 {
		s.strips = s.strips[:base]
		return b.build(pieces, 1-axis)
	}
	parent := t.inner(uint8(axis))
	for i := end - 1; i >= base; i-- {
		t.attach(parent, b.build(s.strips[i].Pieces, 1-axis))
	}
	s.strips = s.strips[:base]
	t.measure(parent)
	return parent
}

// place appends the pieces of a subtree whose low corner is at lo.
func (t *tree) place(i int32, lo sheet.Size, pieces []sheet.Piece) []sheet.Piece {
	n := &t.nodes[i]
	if n.part != none {
		return append(pieces, sheet.Piece{Rect: sheet.At(lo, n.size), Part: n.part})
	}
	for c := n.child; c != none; c = t.nodes[c].next {
		pieces = t.place(c, lo, pieces)
		lo[n.axis] += t.nodes[c].size[n.axis]
	}
	return pieces
}

// prune removes the largest subtree of at most n pieces around a random one.
func (b *Board) prune(n int, parts []int32) []int32 {
	t := &b.tree
	i := int32(b.shop.rand.IntN(len(t.nodes)))
	for t.nodes[i].part < 0 {
		i = int32(b.shop.rand.IntN(len(t.nodes)))
	}
	for up := t.nodes[i].parent; up != none && int(t.nodes[up].pieces) <= n; up = t.nodes[up].parent {
		i = up
	}
	t.hang(t.detach(i), none)
	b.shop.Work += 6
	return t.discard(i, parts)
}

func (t *tree) discard(i int32, parts []int32) []int32 {
	if part := t.nodes[i].part; part != none {
		parts = append(parts, part)
	}
	for c := t.nodes[i].child; c != none; {
		next := t.nodes[c].next
		parts, c = t.discard(c, parts), next
	}
	t.drop(i)
	return parts
}
