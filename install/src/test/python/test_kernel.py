"""Drives the registered kernel with Jupyter's own client and conformance tests."""

import unittest
from typing import Any

import jupyter_kernel_test
from jupyter_client.manager import start_new_kernel

from grammars import ASSIGNMENTS, exponential

Message = dict[str, Any]
TIMEOUT = 60


class Conformance(jupyter_kernel_test.KernelTests):
    kernel_name = "dotted"
    language_name = "dotted"
    file_extension = ".dotted"
    completion_samples = [{"text": ":tab", "matches": {":table"}},
                          {"text": ":table l", "matches": {"lr0", "lalr", "lr1", "ll1", "lr2", "ll2"}}]
    complete_code_samples = ["S -> a S | b", ":table slr"]
    incomplete_code_samples = ["S -> a |", "S ->"]
    invalid_code_samples = ["S a b", ":nonsense"]
    code_generate_error = ":nonsense"
    code_display_data = [{"code": "S -> a", "mime": "text/html"}]
    code_inspect_sample = ":table"


class KernelCase(unittest.TestCase):
    """A kernel for the class, with an empty workspace for each test."""

    @classmethod
    def setUpClass(cls) -> None:
        cls.manager, cls.client = start_new_kernel(kernel_name="dotted")

    @classmethod
    def tearDownClass(cls) -> None:
        cls.client.stop_channels()
        cls.manager.shutdown_kernel(now=True)

    def setUp(self) -> None:
        self.cell(":reset")

    def send(self, code: str, cell_id: str | None = None, **content: bool) -> str:
        message = self.client.session.msg("execute_request", {"code": code, "silent": False, **content},
                                          metadata={"cellId": cell_id} if cell_id else {})
        self.client.shell_channel.send(message)
        return message["header"]["msg_id"]

    def reply(self, request: str) -> Message:
        while (message := self.client.get_shell_msg(timeout=TIMEOUT))["parent_header"]["msg_id"] != request:
            pass
        return message["content"]

    def published(self, request: str) -> Message:
        while (message := self.client.get_iopub_msg(timeout=TIMEOUT))["parent_header"].get("msg_id") != request:
            pass
        return message

    def outputs(self, request: str) -> list[Message]:
        found = []
        while (message := self.published(request))["content"].get("execution_state") != "idle":
            if message["msg_type"] not in ("status", "execute_input"):
                found.append(message["content"])
        return found

    def cell(self, code: str, cell_id: str | None = None) -> list[Message]:
        request = self.send(code, cell_id)
        self.reply(request)
        return self.outputs(request)

    def text(self, code: str, cell_id: str | None = None) -> str:
        return self.cell(code, cell_id)[-1]["data"]["text/plain"]


class Cells(KernelCase):
    def test_each_statement_shows_html_and_text(self) -> None:
        outputs = self.cell(ASSIGNMENTS + "\n:goto I2 =\n:table slr")
        self.assertEqual([set(output["data"]) for output in outputs], [{"text/html", "text/plain"}] * 3)
        self.assertIn("<table", outputs[2]["data"]["text/html"])
        self.assertIn("s6/r5", outputs[2]["data"]["text/plain"])

    def test_an_edited_cell_replaces_its_rules(self) -> None:
        self.cell("S -> a A", "one")
        self.cell("A -> b", "two")
        self.cell("S -> c A", "one")
        self.assertIn("FIRST(S) = { c }", self.text(":first"))

    def test_an_error_names_its_place_and_aborts_the_cells_behind_it(self) -> None:
        self.cell(exponential(12))
        first, second = self.send(":summary lr1\n:goto I0 nothing"), self.send(":note too late")
        failure = self.reply(first)
        self.assertIn("line 2, column 10", failure["traceback"][0])
        self.assertNotIn("java.", "\n".join(failure["traceback"]))
        self.assertEqual(self.reply(second)["status"], "aborted")
        self.assertEqual(self.text(":note in time"), "in time")

    def test_a_silent_cell_shows_nothing_and_is_not_counted(self) -> None:
        count = self.reply(self.send(":note loud"))["execution_count"]
        request = self.send("S -> a", silent=True)
        self.assertEqual(self.reply(request)["execution_count"], count)
        self.assertEqual(self.outputs(request), [])
        history = self.reply(self.client.history(hist_access_type="tail", n=1))["history"]
        self.assertEqual(history, [[1, count, ":note loud"]])

    def test_cursors_count_code_points(self) -> None:
        reply = self.reply(self.client.complete("S -> '𝔸𝔹' word\n:first wo"))
        self.assertEqual((reply["matches"], reply["cursor_start"], reply["cursor_end"]), (["word"], 22, 24))

    def test_inspection_knows_commands_symbols_and_states(self) -> None:
        self.cell(ASSIGNMENTS)
        for code, expected in [(":goto", "For example"), (":first L", "FOLLOW(L) = { =, $ }"), (":goto I2", "R → L •")]:
            self.assertIn(expected, self.reply(self.client.inspect(code))["data"]["text/plain"])

    def test_long_work_shows_progress_and_can_be_interrupted(self) -> None:
        self.cell(exponential())
        request = self.send(":summary lr0")
        while "Working" not in str(self.published(request)["content"]):
            pass
        self.manager.interrupt_kernel()
        self.assertEqual(self.reply(request)["evalue"], "interrupted")
        self.assertIn("{ a, b }", self.text(":first S"))

    def test_a_huge_answer_is_cut_and_says_so(self) -> None:
        data = self.cell(exponential(13) + "\n:items --all")[-1]["data"]
        self.assertLess(sum(len(form.encode()) for form in data.values()), 1_000_000)
        self.assertIn("too large for a notebook", data["text/html"])

    def test_restart_empties_the_workspace(self) -> None:
        self.cell("S -> a")
        self.manager.restart_kernel()
        self.client.wait_for_ready(timeout=TIMEOUT)
        self.assertEqual(self.cell(":show")[0]["evalue"], "there is no grammar yet")


if __name__ == "__main__":
    unittest.main()
