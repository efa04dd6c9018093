#include "tests/app/station/incident/stories.h"

#include "core/base/text.h"
#include "core/codec/ais/encoder.h"
#include "core/codec/base_unit/crew_note.h"
#include "core/codec/beacon406/message.h"
#include "core/codec/dsc/symbols.h"
#include "core/codec/ecall/msd.h"
#include "core/codec/homing/short_text.h"
#include "core/codec/nmea/encoder.h"
#include "core/codec/sit185/message.h"
#include "core/codec/wire/psd_messages.h"
#include "core/watch/crew/psd_feed.h"
#include "core/watch/incident.h"
#include "tests/app/station/incident/incident_fixture.h"

namespace watchdeck {

namespace {

constexpr Position kHere{50.2, -4.2};
constexpr Mmsi kTrawler{235'817'264};
constexpr Mmsi kYacht{227'653'918};
constexpr const char* kImei = "300234068152937";
/// The worked example of EN 15722.
constexpr const char* kMsd =
    "0324101A01C614A2873C52ABA870010010089AF166285C59A4C86408FE29C16C01054010F010";

struct Teller {
    Story story;
    Time now = kBegin;

    void frame(const char* protocol, std::string bytes, std::string from = {})
    {
        story.inputs.push_back(
            {now += 200ms, Frame{protocol, protocol, std::move(from), std::move(bytes)}});
    }
    void say(const std::string& body) { frame("nmea", nmea::sentence(body)); }
    void ais(const ais::Message& message)
    {
        for (const std::string& line : ais::encode(message)) {
            frame("nmea", line);
        }
    }
    void order(const std::string& members)
    {
        story.inputs.push_back(
            parseInput(R"({"operator":"Marjoram Paprika",)" + members + '}', now += 1s).value());
    }
    void unit(base_unit::Event event, const std::string& notes = {})
    {
        frame("base-unit", notes + encode(base_unit::PositionMessage{{event}, kHere, 12, 185}),
              kImei);
    }
    void advert(std::variant<homing::Call, homing::Reply, homing::TextPart> body)
    {
        const auto counter = static_cast<std::uint16_t>(story.inputs.size());
        frame("homing",
              "HEARD -70 " + toHex(homing::encode({0x5AC3917E, counter, 0, 2, std::move(body)})));
    }
    void hide(std::initializer_list<std::string> secrets)
    {
        story.secrets.insert(story.secrets.end(), secrets);
    }
};

void tellTraffic(Teller& tell)
{
    tell.ais({.type = 1, .mmsi = kTrawler, .position = kHere, .speedKn = 4, .status = 7});
    tell.ais({.type = 5,
              .mmsi = kTrawler,
              .name = "GOLDEN GURNARD",
              .callSign = "MZKW7",
              .destination = "MEET PETIT FULMAR",
              .imo = 8'713'524});
    tell.ais({.type = 18, .mmsi = kYacht, .position = Position{50.25, -4.1}, .speedKn = 6});
    tell.ais({.type = 24, .mmsi = kYacht, .name = "PETIT FULMAR"});
    tell.ais({.type = 24, .mmsi = kYacht, .callSign = "FAC8362"});
    tell.ais({.type = 21, .mmsi = {992'351'846}, .position = kHere, .name = "KITTIWAKE NET"});
    // It must not turn the beacon's test into a call.
    tell.ais({.type = 24, .mmsi = {235'918'375}, .name = "TEST"});
}

void tellCalls(Teller& tell, const std::string& first, const std::string& second)
{
    tell.ais({.type = 1, .mmsi = {970'016'482}, .position = kHere, .status = 14});
    tell.ais({.type = 14, .mmsi = {972'039'157}, .text = "MOB TEST"});
    tell.ais({.type = 14, .mmsi = kYacht, .text = "PETIT FULMAR STANDING BY GOLDEN GURNARD"});
    tell.say("$CDDSC,12,2358172640,12,05,00,1501200412,0110,,,S,E");
    tell.say("$CDDSE,1,1,A,2358172640,00,45894494,04,GOLDEN GURNARD");
    tell.frame("nmea", "$CDDSC,12,2276539180,12,06,00,1501500406,0110,,,S,*00");
    tell.frame("dsc", dsc::Reception{2187.5, dsc::writeSymbols({.kind = dsc::Kind::Alert,
                                                                .format = dsc::kDistressAlert,
                                                                .from = Mmsi{250'471'836},
                                                                .nature = dsc::Code{2},
                                                                .position = kHere,
                                                                .end = "S"})}
                          .toString());
    tell.say("$CRNRX,002,001,00,ED07,2,011000,14,03,2026,70,0,A,MAYDAY RELAY FV GOLDEN GUR");
    tell.say("$CRNRX,002,002,00,,,,,,,,,,NARD MZKW7 SINKING IN 50-12.0N 004-12.0W^0D^0A");
    for (const char* line : {"ZCZC ED08", "YACHT PETIT",
                             "FULMAR MMSI 227653918 OVERDUE. RING +33 6 71 82 93 45", "NNNN"}) {
        tell.frame("navtex", line);
    }
    tell.say("$GPMOB,3FA7C,A,011000,1,0,011000,5012.00,N,00412.00,W,,,235817264,0");
    tell.frame("beacon406", first);
    tell.frame("meosar", R"({"kind":"burst","verified":true,"hex":")" + second + R"("})");
    tell.frame("sit185", sit185::write({.title = "DISTRESS COSPAS-SARSAT INITIAL LOCATED ALERT",
                                        .number = 17,
                                        .centre = "UKMCC",
                                        .hexId = beacon406::decodeHex(second)->hexId,
                                        .remarks = "OWNER JUNIPER TAMARIND",
                                        .places = {{sit185::Place::Kind::Doa, kHere}}}));
    std::string notes;
    for (const auto& note : base_unit::nameNotes(0, "Açai Nasturtium")) {
        notes += encode(toText(note));
    }
    tell.unit(base_unit::Event::Mob, notes);
    tell.frame("base-unit", base_unit::encodeLongText("Tell Juniper Tamarind we are late"), kImei);
    tell.advert(homing::Call{.position = kHere});
    const auto parts = homing::cutText("With Açai Nasturtium, cold", 1, false).value();
    for (const auto& part : parts) {
        tell.advert(part);
    }
    tell.frame("homing", R"(+UUDF:CCF9578E0D8A,-42,20,0,-43,37,"CCF9578E0D89","",15869)");
    tell.frame("ecall", fmt::format(R"({{"event":"offered","call":"k3vq81zt@car.example.org",)"
                                    R"("service":"automatic","imei":"35209900176148",)"
                                    R"("number":"+447700900461","msd":"{}"}})",
                                    kMsd));
}

void tellWork(Teller& tell)
{
    for (int alert = 1; alert <= 12; ++alert) {
        tell.order(fmt::format(R"("command":"acknowledge","alert":{})", alert));
    }
    tell.order(R"("command":"send_text","subject":"300234068152937","text":"Ring Tamarind")");
    tell.order(R"("command":"note","text":"Rang juniper tamarind on 07700 900817 about golden )"
               R"(gurnard, IMO 8713524; mail to jt@harbour.example.org")");
    tell.order(R"("command":"ecall_dispatch","session":1,"to":"Ambulance")");
    tell.order(R"("command":"open_case","alert":3)");
    tell.order(R"("command":"report_case","casualty":{"name":"Little Shearwater",)"
               R"("contact":"Kumquat Borage 01632 960385"},"persons":2)");
    tell.order(R"("command":"case_person","case":1,"person":{"name":"Damson Rosehip"})");
    tell.order(R"("command":"hand_over_watch","to":"Pimento Aniseed")");
}

} // namespace

Story Story::ashore()
{
    Teller tell;
    tell.story.settings.gmdss = {.name = "Rame Head Coastguard", .mmsi = "002327415"};
    tell.story.settings.notify = {.after = 1h, .numbers = {"+447700900593"}};
    tell.story.settings.ecall.responders = {{"Ambulance", "sip:crews@amb.example.org"}};
    const std::string first = beacon406::encodeFirstGeneration({kTrawler, kHere});
    const std::string second =
        beacon406::encodeSecondGeneration({.mmsi = kYacht, .position = kHere, .serial = 7391});
    tell.order(fmt::format(R"("command":"set_vessel","name":"Golden Gurnard","mmsi":235817264,)"
                           R"("imei":"{}","call_sign":"mzkw7","beacon_id":"{}",)"
                           R"("owner":"Juniper Tamarind","owner_phone":"+44 7700 900817")",
                           kImei, beacon406::decodeHex(first)->hexId));
    tell.order(R"("command":"set_fence","name":"Range","centre":{"lat":50.3,"lon":-4.1},)"
               R"("radius_m":2000,"enter":true,"vessels":["227653918"])");
    tell.unit(base_unit::Event::Start);
    tellTraffic(tell);
    tell.now += 45min;
    tellTraffic(tell);
    tellCalls(tell, first, second);
    tell.story.middle = tell.now += 20s;
    tellWork(tell);
    tell.ais({.type = 18, .mmsi = kYacht, .position = Position{50.25, -4.1}, .speedKn = 6});
    tell.now += 3min;
    tell.frame("beacon406", second);
    tell.ais({.type = 1, .mmsi = {974'025'731}, .position = kHere, .status = 14});
    tell.frame("ecall", std::string(kMsd).substr(0, 40));
    tell.now += 40min;
    tell.order(R"("command":"case_person","case":2,"person":{"person":1,"count":2,"fate":"safe"})");
    tell.order(R"("command":"case_close","case":2,"outcome":"safe","conclusion":"Ashore")");
    tell.now += 10min;
    tell.order(R"("command":"silence")");
    tell.hide({"GURNARD",
               "FULMAR",
               "KITTIWAKE",
               "SHEARWATER",
               "RAME",
               "MARJORAM",
               "PAPRIKA",
               "JUNIPER",
               "TAMARIND",
               "NASTURTIUM",
               "KUMQUAT",
               "BORAGE",
               "DAMSON",
               "ROSEHIP",
               "PIMENTO",
               "ANISEED",
               "817264",
               "653918",
               "471836",
               "918375",
               "992351846",
               "970016482",
               "972039157",
               "974025731",
               "2327415",
               "MZKW7",
               "FAC8362",
               "8713524",
               "68152937",
               "00176148",
               "900817",
               "900461",
               "900593",
               "960385",
               "71 82 93",
               "EXAMPLE.ORG",
               "K3VQ81ZT",
               "3FA7C",
               "5AC3917E",
               "578E0D8",
               kMsd,
               ecall::decodeMsd(*fromHex(kMsd))->vin,
               first.substr(10, 8),
               second.substr(4, 8),
               beacon406::decodeHex(first)->hexId,
               beacon406::decodeHex(second)->hexId});
    return tell.story;
}

Story Story::aboard()
{
    Teller tell;
    Settings& settings = tell.story.settings;
    settings.role = Role::Bridge;
    settings.boat = {Settings::Boat::Unit::Watchdeck,
                     "Golden Gurnard",
                     "MZKW7",
                     "235817264",
                     "Blue trawler",
                     "+447700900593"};
    settings.homing.known = {{"5AC3917E", "Damson Rosehip", "CCF9578E0D8A"}};
    settings.outputs = {{.link = "plotter"}};
    tell.order(R"("command":"enrol","name":"Açai Nasturtium","identity":"d4-36-39-6b-a1-7e")");
    tell.order(R"("command":"enrol","name":"Juniper Tamarind","identity":"psd:4B71C9E3")");
    tell.order(R"("command":"enrol","name":"Pimento Aniseed",)"
               R"("identity":"ibeacon:F7826DA6-4FA2-4E98-8024-BC5B71E0893E:41729:53817")");
    tell.order(R"("command":"put_to_sea","persons":4)");
    for (int second = 0; second < 150; ++second) {
        tell.frame("nmea", nmea::encodeRmc({kHere, 6, 90, tell.now}));
        tell.frame("tags", "SCAN");
        if (second < 30) {
            tell.frame("tags", "ADV D4:36:39:6B:A1:7E random -70 0809" + toHex("Kumquat"));
        }
        if (second < 90) {
            tell.frame("tags", fmt::format("ADV 5B:11:72:93:C4:{:02X} random -72 1AFF4C000215"
                                           "F7826DA64FA24E988024BC5B71E0893EA301D239C5",
                                           second / 20));
        }
        const wire::Beat beat{.serial = 0x4B71C9E3,
                              .home = second == 0 ? 0 : baseIdentityOf(settings.boat),
                              .alert = second > 100};
        tell.frame("psd", toHex(wire::Deframer().add(wire::frame(wire::pack(beat))).at(0)));
        tell.story.middle = second == 75 ? tell.now : tell.story.middle;
    }
    tell.frame("base-unit",
               encode(base_unit::Order{base_unit::Order::Kind::Text, 0xFF, 0, "Is Juniper safe?"}),
               "+447700900593");
    tell.order(R"("command":"bridge_text","text":"Searching for Açai Nasturtium")");
    tell.order(R"("command":"bridge_text","device":1,"text":"Come aft")");
    tell.advert(homing::Call{.position = kHere});
    tell.hide({"GURNARD",
               "RAME",
               "MARJORAM",
               "NASTURTIUM",
               "JUNIPER",
               "TAMARIND",
               "PIMENTO",
               "ANISEED",
               "KUMQUAT",
               "DAMSON",
               "ROSEHIP",
               "MZKW7",
               "817264",
               "900593",
               "6B:A1:7E",
               "6B-A1-7E",
               "72:93:C4",
               "4B71C9E3",
               "F7826DA6",
               "41729",
               "53817",
               "A301D239",
               "5AC3917E",
               "578E0D8A",
               fmt::format("{:08X}", baseIdentityOf(settings.boat))});
    return tell.story;
}

} // namespace watchdeck
