"""Makes the first inputs of each fuzz target, and a dictionary: seeds.py BUILD FOLDER."""

import io
import json
import re
import shutil
import subprocess
import sys
import wave
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

TOP = Path(__file__).parents[2]
sys.path[:0] = [str(TOP / "tests/system"), str(TOP / "tests/system/gateways"),
                str(TOP / "tests/system/crew")]
from aboard import frame
from directip import mo
from modems import deliver_pdu

Seeds = dict[str, list[bytes | str]]

IMEI = "300234010000001"
MOST_OF_A_PROTOCOL = 40
MAX_BYTES = 8192

SENTENCES = [
    "$GPRMC,120000,A,5006.00,N,00412.00,W,5.0,90.0,140326,,,A*", "$GPZDA,120001,14,03,2026,,*",
    "$GPGGA,120000,5006.00,N,00412.00,W,1,08,0.9,5.0,M,47.0,M,,*", "$HEHDT,90.0,T*",
    "$GPGLL,5006.00,N,00412.00,W,120000,A,A*", "$GPVTG,90.0,T,,M,5.0,N,9.3,K,A*",
    "$GPWPL,5006.00,N,00412.00,W,MOB1*", "$IIACN,120000,,3001,1,A,C*", "$IIACK,001*",
    "$GPMOB,ABCDE,A,120000,0,140326,120000,5006.00,N,00412.00,W,90,5,235000001,0*",
    "$CDDSC,12,2350000010,12,05,00,1501200412,1012,,,S,E*\n$CDDSE,1,1,A,2350000010,00,45894494*",
    "$CRNRX,001,001,00,EA01,2,135600,14,03,2026,30,0,A,BUOY ADRIFT IN 50-12.0N 004-20.0W*",
    "$CSSM2,A,123456,000001,102,3,13,2026,03,14,12,00,00*\n$CSSMB,001,001,0,123456,MAYDAY*",
    "\\s:mast,c:1773489600*00\\!AIVDM,1,1,,A,13P7?h?P0jOcfu0LbaN3Q2op0000,0*",
    "2026-03-14 12:00:00 !AIVDO,1,1,,A,13P7?h?P0jOcfu0LbaN3Q2op0000,0*",
    *(f"!AIVDM,1,1,,A,{chr(48 + kind)}3P7?h{'0' * 22}{'1' * more},0*"
      for kind in range(1, 28) for more in (0, 44))]

PIDF = ('<presence xmlns:gml="http://www.opengis.net/gml"><tuple><geopriv><location-info>'
        "<gml:Point><gml:pos>50.1 -4.2</gml:pos></gml:Point></location-info></geopriv></tuple>"
        "</presence>")

AXES = ("dim t 2\ndim z 2\ndim y 3\ndim x 3\nvar time 6 t\ntext units hours since 2026-03-14\n"
        "text calendar standard\nvalues = 0 6\nvar level 5 z\ntext units m\nvalues = 10 0\n")
GRIDS = ["var lat 6 y\nvalues = 49 50 51\nvar lon 6 x\nvalues = -2 -1 0\n",
         "var lat 6 y x\nvalues = 49.5 49.5 49.5 50 50 50 50.5 50.5 50.5\n"
         "var lon 6 y x\nvalues = -1.5 -1 -0.5\n"]
FLOWS = ["var uo 3 t z y x\ntext units m/s\nnumber scale_factor 0.01\nnumber _FillValue 9\n"
         "values = 1 2 9\nvar vo 5 t z y x\ntext units knots\ntext _Unsigned true\nvalues = 1\n",
         "var x_wind 6 t y x\ntext units m/s\nvalues = 1 2\nvar y_wind 6 t y x\ntext units m/s\n",
         "var a 6 t x y\ntext standard_name wind_speed\ntext units m/s\nvalues = 5\n"
         "var wind_from_direction 6 t x y\ntext units degrees\nnumber add_offset 90\n"]
SHORE = "dim one 1\ndim bin 2\ndim segment 2\ndim point 6\n" + "".join(
    f"var {name} 4 {along}\nvalues = {values}\n" for name, along, values in (
        ("Bin_size_in_minutes", "one", 10800), ("Id_of_first_segment_in_a_bin", "bin", 0),
        ("N_segments_in_a_bin", "bin", "2 0"), ("Embedded_node_levels_in_a_bin", "bin", "0 512"),
        ("Embedded_npts_levels_exit_entry_for_a_segment", "segment", "1636 1611"),
        ("Id_of_first_point_in_a_segment", "segment", "0 3"),
        ("Relative_longitude_from_SW_corner_of_bin", "point", "0 900 -1"),
        ("Relative_latitude_from_SW_corner_of_bin", "point", "5 70 900 4")))

WRITTEN: Seeds = {
    "netcdf": [AXES + grid + flow for grid in GRIDS for flow in FLOWS],
    "gshhg": [SHORE],
    "nmea": [*SENTENCES],
    "nmea-log": ["\n".join(SENTENCES[:16])],
    "rockblock": [f"imei={IMEI}&momsn=7&transmit_time=26-03-14+12%3A00%3A00&iridium_latitude=50.1"
                  "&iridium_longitude=-4.2&iridium_cep=3&data=988013255941083218b980",
                  f'{{"imei":"{IMEI}","momsn":7,"transmit_time":"26-03-14 12:00:00","data":"9880"}}'],
    "inmarsat-c": [f"{kind},423500001,2026-03-14T12:00:00Z,50.1,-4.2,5,90"
                   for kind in ("POS", "ANSWER", "DISTRESS")],
    "sip-header": ['"Car" <sip:%2B447700900123@192.0.2.7:5060;transport=tcp>;tag=1',
                   '<sip:[2001:db8::1]>;+sip.instance="<urn:gsma:imei:35209900-176148-0>"',
                   "urn:service:sos.ecall.automatic", "<tel:+44-7700-900123>"],
    "sip-sound": [b"\1\0\0\0\0" + b"\xd5" * 160 + b"\n\n\1\xa0\0\0\0" + b"\x55" * 160 + b"\n\n\n"],
    "dsc": ["CDDSC,12,2350000010,12,05,00,1501200412,1012,,,S,E\nCDDSE,1,1,A,2350000010,00,45894494"],
    "navtex": ["ZCZC EA12\n141200 UTC MAR 26\nWZ 123/26 FIRING WITHIN 2 NM OF 50-10.0N 004-20.0W.\n"
               "AREA BOUNDED BY 50-00N 004-00W, 50-10N 004-00W AND 50-10N 004-10W.\n"
               "CANCEL WZ 100/26. CANCEL THIS MSG 150900 UTC MAR 26.\nNNNN"],
    "bluetooth": ["ADV C0:12:34:56:78:9A random -67 05FFFFFF01020409416461",
                  '+UUDF:CCF9578E0D8A,-42,20,0,-43,37,"CCF9578E0D89","",15869,23'],
    "typed": ["50°06.0'N 004°12.0'W", "50 06 00 N, 4 12 00 W", "50.1, -4.2", "-5h 14min 15s",
              "1:30:00", "2026-03-14T03:00:00.5+01:00", "hours since 2026-03-14 00:00:00", "m s-1"],
    "fences": ['{"type":"Feature","properties":{"name":"A"},"geometry":{"type":"Polygon",'
               '"coordinates":[[[-4,50],[-4,51],[-5,51],[-4,50]]]}}',
               "<kml><Placemark><name>A</name><Polygon><outerBoundaryIs><LinearRing><coordinates>"
               "-4,50,0 -4,51,0 -5,51,0</coordinates></LinearRing></outerBoundaryIs></Polygon>"
               "</Placemark></kml>",
               '<gpx><rte><name>A</name><rtept lat="50" lon="-4"/><rtept lat="51" lon="-4"/>'
               '<rtept lat="51" lon="-5"/></rte></gpx>'],
    "fleet": [f'Name;MMSI;IMEI;Call sign;Owner;Phone\r\n"Gull";235000001;{IMEI};MZQG6;A;+447700900123'],
    "tle": ["0 TEST\n1 99999U 24001A   24160.50000000  .00000000  00000+0  00000+0 0  999*\n"
            "2 99999  56.0000 120.0000 1600000  40.0000 300.0000  1.85500000    1*\n"],
    "at-modem": [b"0OK\rOK\r+CSQF:5\rOK\rOK\rOK\r\0\0\0\0OK\r0\rOK\r+SBDIX: 0,7,1,3,2,1\rOK\r"
                 b"\0\2\x98\x80\1\x18OK\r\nOK\rREADY\r0\rOK\r+SBDIX: 32,8,2,0,0,0\rOK\rSBDRING\r"],
    "coast": ["name,mmsi,lat,lon,band,range_nm\nRame,002320001,50.3,-4.2,VHF,30"],
}


def lines_of(*command: str | Path, given: str = "") -> list[str]:
    return subprocess.run(command, input=given, capture_output=True, text=True,
                          check=True).stdout.splitlines()


def spread(items: list[str]) -> list[str]:
    """A few from all through the list, the rarer lengths first."""
    by_length = {len(item): item for item in items}
    return [*by_length.values(), *items[::len(items) // 10 + 1]][:MOST_OF_A_PROTOCOL]


def declared(constant: str) -> Iterator[tuple[str, list[str]]]:
    """Each command or fact of the watch, with the keys that its structure lists."""
    for header in sorted((TOP / "core/watch").rglob("*.h")):
        for body in re.split(r"\nstruct ", header.read_text()):
            if name := re.search(constant + r' = "(\w+)"', body):
                yield name[1], re.findall(r'field(?:\.required)?\("(\w+)"', body)


def guessed(keys: Iterable[str]) -> Iterator[dict[str, object]]:
    for other in (1, "1"):
        yield {key: "2026-03-14T00:10:00Z" if key.endswith("_t") else "Gull"
               if key in ("name", "text", "reason", "link") else IMEI
               if key in ("subject", "imei") else other for key in keys}


def simulated(build: Path, seeds: Seeds) -> None:
    inputs = lines_of(build / "tests/bin/simulate_station", "frames")
    by_protocol: dict[str, list[str]] = defaultdict(list)
    for line in inputs:
        by_protocol[json.loads(line)["protocol"]].append(line)
    for protocol, lines in by_protocol.items():
        frames = [json.loads(line) for line in spread(lines)]
        contents = [each["text"] if "text" in each else bytes.fromhex(each["hex"]) for each in frames]
        seeds[protocol] += contents
        seeds["framing"] += contents[:2]
        for target in ("centre", "bridge", "anonymous"):
            seeds[target] += [*spread(lines)[:6], "\n".join(lines[:6])]
    seeds["egc"].append("\n".join(json.loads(line)["text"] for line in by_protocol["egc"][:6]))
    seeds["json"] += spread(inputs)
    seeds["json"].append('{"folder":"a","solved":[{"path":"b","stamp":"1"}],"calibration":{"station":'
                         '{"lat":50,"lon":-4},"t":"2026-03-14T00:00:00Z","channels":[{}]}}')
    seeds["facts"] += spread(lines_of(build / "bin/watchdeck-cli", "replay", "-", "--positions",
                                      given="\n".join(inputs)))
    opening = "\n".join([by_protocol[name][0] for name in ("beacon406", "ecall", "base-unit")]
                        + ['{"command":"open_case","alert":1}'])
    late = opening.replace('{"command"', '{"t":"2026-03-15T00:00:00Z","command"')
    for alert in (1, 2):
        facts = map(json.loads, lines_of(build / "bin/watchdeck-cli", "replay", "-",
                                         given=late.replace('"alert":1', f'"alert":{alert}')))
        seeds["case"] += [json.dumps({"format": "watchdeck-case", "version": 1, "case": fact})
                          for fact in facts if fact["kind"] == "case_whole"]
    for name, keys in declared("kName"):
        for fields in guessed(keys):
            command = json.dumps({"command": name, **fields})
            seeds["centre"].append(f"{opening}\n{command}")
            seeds["bridge"].append(command)
    for name, keys in declared("kKind"):
        seeds["facts"] += [json.dumps({"kind": name, "t": "2026-03-14T00:00:00Z", **fields})
                           for fields in guessed(keys)]


def derived(build: Path, folder: Path, seeds: Seeds) -> None:
    payloads = [each for each in seeds["base-unit"] if isinstance(each, bytes)]
    seeds["directip"] += [mo(IMEI, payload, 1) for payload in payloads]
    seeds["sms"] += [deliver_pdu("+447700900123", payloads[0], coding=coding, header=header)
                     for coding in (0, 4, 8) for header in (b"", b"\0\3\1\2\1")]
    seeds["at-modem"] += [
        f"1OK\rOK\r+CMGF: 0\rOK\rOK\r+CMGL: 1,0,,30\r{pdu!s}\rOK\r+CREG: 0,1\rOK\r\nOK\r"
        '>+CMGS: 4\rOK\r\n>+CMS ERROR: 21\r+CMTI: "SM",2\r'
        for pdu in seeds["sms"]]
    seeds["msd"] += [bytes.fromhex(str(each)) for each in seeds["ecall"]]
    seeds["ecall"].append(json.dumps({"event": "offered", "call": "1", "msd": seeds["ecall"][0]}))
    seeds["bluetooth"] += [bytes.fromhex(str(each).split()[-1]) for each in seeds["homing"]]
    seeds["sip-body"] += [
        b"multipart/mixed;boundary=b\n<cid:m>;purpose=EmergencyCallData.eCall.MSD\n"
        b"--b\r\nContent-Type: application/pidf+xml\r\n\r\n" + PIDF.encode() + b"\r\n--b\r\n"
        b"Content-Type: application/EmergencyCallData.Control+xml\r\n\r\n<EmergencyCallData.Control>"
        b'<ack ref="m" received="true"/></EmergencyCallData.Control>\r\n--b\r\nContent-ID: <m>\r\n'
        b"Content-Type: application/EmergencyCallData.eCall.MSD\r\n\r\n"
        + bytes.fromhex(str(seeds["ecall"][0])) + b"\r\n--b--\r\n",
        f"application/json\n\n{json.dumps({'msd': seeds['ecall'][0], 'number': '+447700900123'})}"]
    seeds["framing"] += [frame(kind, 1, bytes(16)) for kind in (0x01, 0x20)]
    bodies = [frame(kind, 1, bytes(24))[1:-1].hex() for kind in range(0x28)]
    seeds["bridge"] += [json.dumps({"protocol": "psd" if kind >= 0x20 else "unit-display",
                                    "text": body}) for kind, body in enumerate(bodies)]

    sound = io.BytesIO()
    with wave.open(sound, "wb") as writer:
        writer.setparams((1, 2, 48_000, 0, "NONE", ""))
        writer.writeframes(bytes(range(256)))
    seeds["samples"].append(sound.getvalue())
    lines_of(build / "bin/watchdeck-cli", "simulate-beacon", folder / "burst", "--no-beacon",
             "--seconds", "2", "--satellites", "2")
    seeds["sigmf"].append(json.dumps(json.loads((folder / "burst.sigmf-meta").read_text()),
                                     separators=(",", ":")))


def kept(seeds: Seeds) -> None:
    for target, pattern in (("scenario", "resources/scenarios/*.toml"),
                            ("vehicles", "resources/scenarios/*.csv"),
                            ("configuration", "tests/fixtures/*/watchdeck.toml"),
                            ("recording", "tests/app/station/incident/*.jsonl"),
                            ("anonymous", "tests/app/station/incident/*.jsonl")):
        seeds[target] += [path.read_bytes() for path in sorted(TOP.glob(pattern))]
    seeds["recording"] += seeds["nmea-log"]
    seeds["json"] += re.findall(r'(?m)^\{"at_s".*', (TOP / "docs/training.md").read_text())


def main(build: Path, folder: Path) -> None:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    seeds: Seeds = defaultdict(list, WRITTEN)
    simulated(build, seeds)
    derived(build, folder, seeds)
    kept(seeds)
    for target, items in seeds.items():
        (folder / target).mkdir()
        for number, item in enumerate(items):
            content = item.encode() if isinstance(item, str) else item
            (folder / target / str(number)).write_bytes(content[:MAX_BYTES])
    words = {f'\\"{key}\\":' for _, keys in declared("kName") for key in keys}
    words |= {"1e308", "-1e308", "9223372036854775807", "2147483647", "-2147483648", "nan", "inf"}
    (folder / "dictionary").write_text("".join(f'"{word}"\n' for word in sorted(words)))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:3]))
