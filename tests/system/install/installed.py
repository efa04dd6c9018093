"""What `cmake --install` puts in place works from there."""

import configparser
import gzip
import re
import shlex
import subprocess
import sys
import unittest
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.case import Case
from support.cli import program


def output_of(*command):
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0:
        raise AssertionError(f"{command}: {done.stdout}{done.stderr}")
    return done.stdout


class Installed(Case):
    def setUp(self):
        super().setUp()
        self.prefix = self.folder / "prefix"
        output_of("cmake", "--install", program().parents[1], "--prefix", self.prefix)
        self.cli = self.prefix / "bin/watchdeck-cli"

    def test_the_example_plugin_builds_against_the_cmake_package_and_is_found(self):
        build = self.folder / "plugin"
        output_of("cmake", "-GNinja", "-S", self.prefix / "share/watchdeck/example-plugin",
                  "-B", build, f"-DCMAKE_PREFIX_PATH={self.prefix}")
        output_of("cmake", "--build", build, "--target", "install")
        config = self.file("repeater.toml", '[[link]]\ntype = "repeater"\n')
        self.assertIn("Links enabled: 1", output_of(self.cli, "doctor", "--config", config))

    def test_the_pages_the_desktop_entry_and_the_unit_fit_the_programs(self):
        def page(name):
            path = self.prefix / f"share/man/man1/{name}.1.gz"
            return gzip.decompress(path.read_bytes()).decode().replace("\\-", "-")

        def options_in(text):
            return set(re.findall(r"--[a-z][a-z-]+", text))

        console = options_in(output_of(self.prefix / "bin/watchdeck", "--help"))
        self.assertEqual(options_in(page("watchdeck")), console)
        self.assertRegex(page("watchdeck-cli"), r"\.SS serve\n(?:.+\n)*?\.TP\n--config")

        entry = self.prefix / "share/applications/watchdeck.desktop"
        self.assertEqual(output_of("desktop-file-validate", entry), "")
        self.assertLessEqual(options_in(entry.read_text()), console)
        self.assertTrue((self.prefix / "share/icons/hicolor/scalable/apps/watchdeck.svg").is_file())

        unit = configparser.ConfigParser()
        unit.read(self.prefix / "lib/systemd/system/watchdeck.service")
        name, command, option, _ = shlex.split(unit["Service"]["ExecStart"])
        self.assertIn(option, output_of(self.prefix / "bin" / name, command, "--help"))
        example = (self.prefix / "share/watchdeck/watchdeck.toml").read_text()
        uncommented = self.file("all.toml", re.sub(r"(?m)^# (\[|\w+ =)", r"\1", example))
        output_of(self.cli, "replay", self.file("log", '{"t":"2026-03-14T03:00:00Z","command":"tick"}'),
                  "--config", uncommented)


if __name__ == "__main__":
    unittest.main()
