import json

JOBS = "Job,Mixer,Oven,Packer\n" + "".join(f"J{at},5,{40 + at},4\n" for at in range(6))


def test_the_best_change_is_printed_first(schedgui, folder):
    (folder / "cakes.csv").write_text(JOBS)
    status, out, _ = schedgui("what-if cakes.csv --iterations 3 --threads 1 --json")
    answer = json.loads(out)
    assert (status, answer["value"]) == (0, 264)
    assert answer["changes"][0]["change"] == "One more Oven"
    values = [each["value"] for each in answer["changes"]]
    assert values == sorted(values)
    assert values[0] < 150
    assert values[-1] == 264

    lines = schedgui("what-if cakes.csv --iterations 3 --threads 1").out.splitlines()
    assert lines[0] == (
        f"“One more Oven” helps most. Total time: {values[0]} min instead of 264 min."
    )
    assert lines[3].split()[:4] == ["The", "present", "plan", "264"]


def test_a_bad_time_limit_is_named(schedgui):
    status, out, err = schedgui("what-if jobs.csv --time-limit -1")
    assert (status, out) == (2, "")
    assert "time limit" in err
