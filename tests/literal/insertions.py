"""The three Edelman-Greene insertions and Haiman's mixed insertion."""

from .tableaux import is_primed, to_boxes, to_rows
from .words import concatenate, singletons

ROW, COLUMN = 0, 1


def line(boxes, direction, index, shifted):
    """The boxes of a row or column in order, and the box just past its end."""
    inside = sorted(box for box in boxes if box[direction] == index)
    if direction == COLUMN:
        return inside, (len(inside), index)
    return inside, (index, len(inside) + (index if shifted else 0))


def insert_letter(family, tableau, x):
    """The new tableau, the bumping path, and whether x is column-inserted.

    The path holds the box of the entry y at each stage, and then the new box.
    """
    shifted = family != "reduced"
    boxes = to_boxes(tableau, shifted)
    direction, index, path = ROW, 0, []
    while True:
        inside, end = line(boxes, direction, index, shifted)
        box = min((box for box in inside if x <= boxes[box]), key=boxes.get, default=end)
        path.append(box)
        if box == end:
            boxes[box] = x
            return to_rows(boxes), tuple(path), direction == COLUMN
        y = boxes[box]
        diagonal = shifted and direction == ROW and box[ROW] == box[COLUMN]
        if x == y:
            x = y + 1
            turns = diagonal and family == "orthogonal"
        elif diagonal and family == "symplectic" and y == x + 1:
            x = y + 1
            turns = True
        else:
            boxes[box], x = x, y
            turns = diagonal
        if turns:
            direction = COLUMN
        index = box[direction] + 1


def insertion_steps(family, word):
    """The result of ``insert_letter`` for each letter in turn."""
    steps, tableau = [], ()
    for letter in word:
        steps.append(insert_letter(family, tableau, letter))
        tableau = steps[-1][0]
    return steps


def insert(family, factors):
    """The insertion tableau and the recording tableau, which is doubled if it is shifted."""
    steps = insertion_steps(family, concatenate(factors))
    labels = [j for j, factor in enumerate(factors, 1) for _ in factor]
    recording = {
        path[-1]: j if family == "reduced" else 2 * j - column_inserted
        for j, (_, path, column_inserted) in zip(labels, steps, strict=True)
    }
    return steps[-1][0] if steps else (), to_rows(recording)


def insert_word(family, word):
    return insert(family, singletons(word))


def mixed_insert_letter(tableau, letter):
    """The new doubled tableau and the box that it gains."""
    boxes = to_boxes(tableau, True)
    x, direction, index = 2 * letter, ROW, 0
    while True:
        inside, end = line(boxes, direction, index, True)
        box = next((box for box in inside if x < boxes[box]), end)
        if box == end:
            boxes[box] = x
            return to_rows(boxes), box
        boxes[box], x = x, boxes[box]
        if box[ROW] == box[COLUMN]:
            x -= 1
        direction = COLUMN if is_primed(x) else ROW
        index = box[direction] + 1


def mixed_insertion(word):
    """The doubled insertion tableau, and the recording tableau with plain entries 1, 2, ..."""
    tableau, recording = (), {}
    for i, letter in enumerate(word, 1):
        tableau, box = mixed_insert_letter(tableau, letter)
        recording[box] = i
    return tableau, to_rows(recording)
