package board

import "cutplan/solver/internal/sheet"

// A graft is how a piece joins the tree at a space's node.
type graft uint8

const (
	besideX graft = iota // next to the node along x
	besideY
	overStairs // across the node and as many of its next siblings as it needs
)

func (b *Board) treeSpaces() {
	t, whole := &b.tree, b.stock.Size
	if t.root == none {
		b.offer(Space{Size: whole, node: none})
		return
	}
	root := &t.nodes[t.root]
	for axis := range uint8(2) {
		size := whole
		size[axis] -= root.size[axis]
		// Along its own axis the root's space is listed with its children's.
		if (root.part != none || root.axis != axis) && int(root.height) < b.shop.limit && b.usable(size) {
			b.offer(Space{Size: size, node: t.root, graft: graft(axis)})
		}
	}
	if root.part == none {
		b.nodeSpaces(t.root, whole, 1)
	}
}

// nodeSpaces lists the spaces of an inner node that could grow to room, if
// every other node stayed as small as it is. Its cuts are of the given stage.
func (b *Board) nodeSpaces(i int32, room sheet.Size, stage int) {
	nodes, limit := b.tree.nodes, b.shop.limit
	n := &nodes[i]
	along, across := n.axis&1, 1-n.axis&1
	slack := room[along] - n.size[along]
	size := room
	if size[along] = slack; b.usable(size) {
		b.offer(Space{Size: size, node: i, graft: graft(along)})
	}
	stairs := stage+1+int(n.height) <= limit
	rest, previous := room[along], sheet.Size{}
	for c := n.child; c != none; c = nodes[c].next {
		child := &nodes[c]
		size[across] = room[across] - child.size[across]
		if size[along] = rest; stairs && child.size[across] < previous[across] && child.next != none && b.usable(size) {
			b.offer(Space{Size: size, node: c, graft: overStairs})
		}
		size[along] = slack + child.size[along]
		if child.part == none {
			if size[across] = room[across]; size.Area()-child.used >= b.shop.problem.LeastArea {
				b.nodeSpaces(c, size, stage+1)
			}
		} else if stage < limit && child.size != previous && b.usable(size) {
			b.offer(Space{Size: size, node: c, graft: graft(across)})
		}
		rest, previous = rest-child.size[along], child.size
		b.shop.Work++
	}
}

func (b *Board) graft(space *Space, part int32, size sheet.Size) {
	t := &b.tree
	leaf, target, axis := t.leaf(part, size), space.node, uint8(space.graft)
	b.shop.Work += 6
	if target == none {
		t.root = leaf
		return
	}
	if n := &t.nodes[target]; n.part == none && n.axis == axis {
		t.hang(target, leaf)
		return
	}
	parent := t.nodes[target].parent
	if space.graft == overStairs {
		axis = 1 - t.nodes[parent].axis
		target = t.gather(target, size[1-axis], space.Size[1-axis])
	} else {
		t.detach(target)
	}
	pair := t.inner(axis)
	t.attach(pair, target)
	t.attach(pair, leaf)
	t.measure(pair)
	t.hang(parent, pair)
}

// gather detaches first and enough of its next siblings to lie under a piece
// of the given length, and returns them as one node. room is what they and the
// slack have together.
func (t *tree) gather(first int32, length, room int64) int32 {
	along := t.nodes[t.nodes[first].parent].axis & 1
	slack := room
	for c := first; c != none; c = t.nodes[c].next {
		slack -= t.nodes[c].size[along]
	}
	group, overhang := t.inner(along), length
	for c := first; ; {
		next := t.nodes[c].next
		overhang -= t.nodes[c].size[along]
		t.detach(c)
		enough := next == none || overhang <= slack && 2*overhang < t.nodes[next].size[along]
		if enough && c == first {
			t.drop(group)
			return first
		}
		t.attach(group, c)
		if enough {
			t.measure(group)
			return group
		}
		c = next
	}
}
