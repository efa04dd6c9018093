"""SIPp, the independent party to a call, and the steps of its scenarios."""

import subprocess
import tempfile
from pathlib import Path
from xml.sax.saxutils import quoteattr

from ecall.answering_point import AUTOMATIC, MSD_TYPE, sip_port
from support.cli import PATIENCE_S
from support.station import free_port

ANONYMOUS = '"Anonymous" <sip:anonymous@anonymous.invalid>'
VIA = "Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]"
CONTACT = "Contact: <sip:ivs@[local_ip]:[local_port];transport=[transport]>"
NAMES_MSD = "Call-Info: <cid:msd1@ivs.invalid>;purpose=EmergencyCallData.eCall.MSD"
# `[field0]` names the file of this call's MSD.
MSD_PART = f"""Content-Type: {MSD_TYPE}
Content-ID: <msd1@ivs.invalid>
Content-Disposition: by-reference;handling=optional

[file name="[field0]"]"""


def sdp(port: int | str = "[media_port]", version: int = 1) -> str:
    return (f"v=0\no=ivs 1 {version} IN IP4 127.0.0.1\ns=-\nc=IN IP4 127.0.0.1\nt=0 0\n"
            f"m=audio {port} RTP/AVP 8\na=rtpmap:8 PCMA/8000\n")


def _send(*lines: str, body: str = "", options: str = "") -> str:
    head = "\n".join(line for line in lines if line)
    return f"<send {options}><![CDATA[\n{head}\nContent-Length: [len]\n\n{body}]]></send>"


def _mixed(*parts: str) -> dict[str, str]:
    return {"body": "".join(f"--cut\n{part}\n" for part in parts) + "--cut--\n"}


def expect(what: int | str, *patterns: str, options: str = "") -> str:
    """The call fails unless the message matches each pattern."""
    kind = "response" if isinstance(what, int) else "request"
    checks = "".join(f'<ereg regexp={quoteattr(pattern)} search_in="msg" check_it="true" '
                     'assign_to="seen"/>' for pattern in patterns)
    action = f'<action>{checks}<log message="[$seen]"/></action>' if patterns else ""
    return f'<recv {kind}="{what}" {options}>{action}</recv>'


def ok(body: str = "", is_first: bool = False) -> str:
    return _send("SIP/2.0 200 OK", "[last_Via:]", "[last_From:]",
                 "[last_To:]" + ";tag=far[call_number]" * is_first, "[last_Call-ID:]",
                 "[last_CSeq:]", CONTACT, "Content-Type: application/sdp" * bool(body), body=body)


def pause(milliseconds: int) -> str:
    return f'<pause milliseconds="{milliseconds}"/>'


def play(sound: Path) -> str:
    return f'<nop><action><exec rtp_stream="{sound},-1,8"/></action></nop>'


class Vehicle:
    """Writes the requests of one dialog."""

    def __init__(self, caller: str = ANONYMOUS, service: str = AUTOMATIC) -> None:
        self.caller, self.service, self.count = caller, service, 0

    def request(self, method: str, *headers: str, **more: str) -> str:
        is_first = self.count == 0
        self.count += method != "ACK"
        more["options"] = more.get("options", "") + ' retrans="500"' * (method != "ACK")
        return _send(f"{method} {self.service if is_first else '[next_url]'} SIP/2.0", VIA,
                     f"From: {self.caller};tag=[pid]-[call_number]",
                     f"To: <{self.service}>" + "[peer_tag_param]" * (not is_first),
                     "Call-ID: [call_id]", f"CSeq: {self.count} {method}", CONTACT,
                     "Max-Forwards: 70", *headers, **more)

    def call(self, *answer: str, headers: str = "", has_msd: bool = True,
             offer: str = sdp()) -> str:
        parts = [f"Content-Type: application/sdp\n\n{offer}"] + [MSD_PART] * has_msd
        return (self.request("INVITE", headers, NAMES_MSD * has_msd,
                             "Recv-Info: EmergencyCallData.eCall.MSD",
                             "Content-Type: multipart/mixed; boundary=cut",
                             options='start_rtd="1"', **_mixed(*parts))
                + expect(100, options='optional="true"')
                + expect(200, *answer, options='rrs="true" rtd="1"') + self.request("ACK"))

    def offer_again(self, offer: str) -> str:
        return (self.request("INVITE", "Content-Type: application/sdp", body=offer) + expect(200)
                + self.request("ACK"))

    def send_msd(self, file: Path) -> str:
        return self.request("INFO", "Info-Package: EmergencyCallData.eCall.MSD", NAMES_MSD,
                            "Content-Type: multipart/mixed; boundary=cut",
                            **_mixed(MSD_PART.replace("[field0]", str(file)))) + expect(200)

    def hang_up(self) -> str:
        return self.request("BYE") + expect(200)


class Sipp:
    """A running SIPp. With `port` it calls, once for each MSD; without, it takes one call."""

    def __init__(self, parent: Path, steps: str, port: int | None = None,
                 msds: tuple[bytes, ...] = (b"",), options: tuple[str, ...] = ()) -> None:
        self.folder = Path(tempfile.mkdtemp(dir=parent))
        self.port = sip_port()
        (self.folder / "steps.xml").write_text(
            f'<?xml version="1.0"?>\n<scenario name="ecall">\n{steps}\n</scenario>\n')
        for number, msd in enumerate(msds):
            (self.folder / f"{number}.msd").write_bytes(msd)
        (self.folder / "msds.csv").write_text(
            "SEQUENTIAL\n" + "".join(f"{number}.msd\n" for number in range(len(msds))))
        with open(self.folder / "screen", "wb") as screen:
            self.process = subprocess.Popen(
                ["sipp", *([f"127.0.0.1:{port}"] if port else []), "-sf", "steps.xml",
                 "-inf", "msds.csv", "-i", "127.0.0.1", "-p", str(self.port), "-bind_local",
                 "-ci", "127.0.0.1", "-mi", "127.0.0.1", "-mp", str(free_port() & ~3),
                 "-m", str(len(msds)), "-nostdin", "-trace_err", "-error_file", "errors",
                 "-trace_logs", "-log_file", "log", *options],
                cwd=self.folder, stdout=screen, stderr=subprocess.STDOUT)

    def __enter__(self) -> "Sipp":
        return self

    def __exit__(self, *_: object) -> None:
        self.process.kill()
        self.process.wait()

    def finish(self, patience_s: float = PATIENCE_S) -> str:
        """Waits until every call has gone as its steps say. Returns what the last patterns matched."""
        if self.process.wait(patience_s) != 0:
            raise AssertionError("".join(path.read_text(errors="replace")[-2000:] for path in
                                         (self.folder / "screen", self.folder / "errors")
                                         if path.exists()))
        return (self.folder / "log").read_text()
