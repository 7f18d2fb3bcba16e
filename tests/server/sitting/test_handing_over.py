from online import COLLECT, rows_in
from signing_in import Department


def test_links_and_answers_stay_with_a_folder_that_is_given_to_an_account(course, folder):
    course.set_rules()
    ada = course.student("001")
    ada.open()
    ada.hand_in({"1b": "No torque."})
    department = Department(course.database, folder)
    lecturer = department.join("grace", "--folder", folder)
    answers = rows_in(lecturer.get(COLLECT.replace("local", "grace") + "/online.csv"))
    assert [(row["student"], row["1b"]) for row in answers] == [("001", "No torque.")]
