"""A class's work and its marks, whether it came in on paper or online.

A student's work on one problem is an `Attempt`, to which each way of handing in adds a `Submission`. The attempt
gives an `ItemMark` for each part, a teacher's `Decision` may replace its credit, and the marks add up to a
`GradebookRow`. These modules hold the rules, and read no file and no database:

    submissions   what a student sent, how it is marked, and which try counts
    attempts      one student's work on one problem
    items         the mark of one item, and whether it waits for a teacher
    decisions     points that a teacher gives by hand
    gradebook     totals, who has a grade, and whose marks changed
    regrading     marking the same answers again by a mended spec
    dealing       giving a student problems, and keeping their work when the exam is edited

The other modules take a built exam and its response files through the model, to a folder of results: start at
`workflow`. There, a teacher's word comes in through `by_hand`, `overrides`, `sharing` and `rulings`.
For an LMS, `server.lti` does the same with a database. The two differ in these rules:

    which try counts   online the best (`Standing.take`); in files the last or first (`responses.counting`)
    which key counts   online the stored spec's; on paper the printed one (`Attempt.printed`)
    whose marks move   online those whose total does; on paper those with any item that does (`Change`)
"""
