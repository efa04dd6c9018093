#include "core/codec/sit185/message.h"

#include <gmock/gmock.h>

namespace watchdeck::sit185 {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using Kind = Place::Kind;

constexpr const char* kOlder = R"(/01234 00000/2320/26 073 0310
1.  DISTRESS COSPAS-SARSAT INITIAL ALERT
2.  MSG NO: 01234  XXMCC REF NO: 77120
3.  DETECTED AT: 14 MAR 2026 0251 UTC BY SARSAT S13
4.  DETECTION FREQUENCY: 406.0280 MHz
5.  COUNTRY OF BEACON REGISTRATION: 232/UK
6.  USER CLASS: MARITIME USER - EPIRB
    MMSI - LAST 6 DIGITS: 000123
7.  EMERGENCY CODE: SINKING
8.  POSITIONS:
      RESOLVED - NIL
      DOPPLER A - 49 30.0N 006 15.6W PROB 71 PERCENT
      DOPPLER B - 52 06.0 N
      021 45.0 W PROB 29 PERCENT
      DOA - NIL
      ENCODED - NIL
      UPDATE TIME UNKNOWN
9.  ENCODED POSITION PROVIDED BY: NIL
10. NEXT PASS TIMES:
      RESOLVED - NIL
      DOPPLER A - 14 MAR 26 0402 UTC
      DOPPLER B - 15 NOV 26 0433 UTC
11. HEX ID: 1D0E4E9142FFBFF  HOMING SIGNAL: 121.5 MHZ
12. ACTIVATION TYPE: MANUAL
16. REMARKS: NIL
END OF MESSAGE
/LASSIT
/ENDMSG
)";

constexpr const char* kCurrent = R"(1. DISTRESS COSPAS-SARSAT POSITION UPDATE ALERT
2. MSG NO 00017 XXMCC REF ADF587AA62B157A
3. BEACON MESSAGE INFORMATION
   BEACON TYPE SGB - EPIRB
   MMSI ALL 9 DIGITS 367758775
   HEX ID ADF587AA62B1 57AE36DC552
   GNSS POSITION PROVIDED BY INTERNAL DEVICE
4. ALERT POSITION INFORMATION
   DETECTED AT 08 JUN 24 120531 UTC BY MEOSAR
   GNSS - 04 57.15 S 121 59.25 E
   MCC REFERENCE - 04 57.0 S 121 59.4 E
   DOA - 04 57.6 S 121 58.8 E ESTIMATED ERROR 002 NMS
   ALTITUDE 12 METRES
6. REMARKS NIL
END OF MESSAGE
)";

std::string replaced(std::string text, std::string_view from, std::string_view to)
{
    for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

Message only(std::string_view text)
{
    auto messages = parse(text).value_or(std::vector<Message>());
    EXPECT_EQ(messages.size(), 1) << text;
    messages.resize(1);
    messages[0].line = 0;
    return messages[0];
}

TEST(Sit185, ReadsTheSixteenParagraphs)
{
    const Message message = only(kOlder);
    EXPECT_EQ(message.title, "DISTRESS COSPAS-SARSAT INITIAL ALERT");
    EXPECT_EQ(message.number, 1234);
    EXPECT_EQ(message.centre, "XXMCC");
    EXPECT_EQ(message.reference, "77120");
    EXPECT_EQ(message.detectedAt, makeTime(2026, 3, 14, 2, 51));
    EXPECT_EQ(message.detectedBy, "SARSAT S13");
    EXPECT_EQ(message.frequencyHz, 406'028'000);
    EXPECT_EQ(message.hexId, "1D0E4E9142FFBFF");
    EXPECT_EQ(message.mmsi, "232000123");
    EXPECT_EQ(message.emergency, "SINKING");
    EXPECT_THAT(message.places, ElementsAre(Place{Kind::DopplerA, {49.5, -6.26}, 71},
                                            Place{Kind::DopplerB, {52.1, -21.75}, 29}));
    EXPECT_THAT(message.problems, IsEmpty());
}

TEST(Sit185, ReadsTheCurrentForm)
{
    const Message message = only(kCurrent);
    EXPECT_EQ(message.hexId, "ADF587AA62B157AE36DC552");
    EXPECT_EQ(message.detectedAt, makeTime(2024, 6, 8, 12, 5, 31));
    EXPECT_THAT(message.places, ElementsAre(Place{Kind::Encoded, {-4.9525, 121.9875}},
                                            Place{Kind::Confirmed, {-4.95, 121.99}},
                                            Place{Kind::Doa, {-4.96, 121.98}, {}, 2, 12}));
    EXPECT_THAT(message.problems, IsEmpty());
}

TEST(Sit185, TheDressOfAMessageChangesNothing)
{
    for (const std::string text : {kOlder, kCurrent}) {
        std::string wide = "\xFF\xFE";
        for (const char character : text) {
            wide.append({character, '\0'});
        }
        const std::string mail = "Subject: DISTRESS COSPAS-SARSAT ALERT HEX ID 1D0E4E9142FFBFF\n";
        for (const std::string& dressed : {
                 wide,
                 replaced(text, "\n", "\r\r\n"),
                 replaced(text, "\n", "\n\n"),
                 mail + "\nFor you.\n> > " + replaced(text, "\n", "\n> > ") + "\nRegards\n",
                 replaced(replaced(text, " - ", " \u2013 "), "  ", "\u00A0\t"),
                 replaced(replaced(text, "DOPPLER ", "Doppler-"), "HEX ID", "Hex-ID"),
                 replaced(replaced(text, "15.6W", "15,6' W"), "04 57", "04\u00B057"),
                 replaced(text, "END OF ", "END OF\n"),
                 "<html><p>" + replaced(text, "\n", "<br/>") + "</p></html>",
                 R"({\rtf1\ansi{\fonttbl\f0 Mono;}\par )" + replaced(text, "\n", "\\par\n") + "}",
                 "Content-Transfer-Encoding: quoted-printable\n\n" +
                     replaced(replaced(text, "FFB", "F=\nFB"), " N", "=20N"),
             }) {
            EXPECT_EQ(only(dressed), only(text)) << dressed;
        }
    }
}

TEST(Sit185, ReadsAMailInBase64)
{
    EXPECT_EQ(only("Content-Transfer-Encoding: base64\n\nSEVYIElEIDFEMEU0RTkx\n"
                   "NDJGRkJGRgpFTkQgT0YgTUVTU0FHRQo=\n--part--\n")
                  .hexId,
              "1D0E4E9142FFBFF");
}

TEST(Sit185, SeveralMessagesStayApartEvenIfOneIsCutShort)
{
    const std::string cut = std::string(kOlder, std::string_view(kOlder).find("021 45"));
    const auto messages = parse(kCurrent + cut + "\n" + kCurrent + "NNNN\n").value();
    ASSERT_EQ(messages.size(), 3);
    EXPECT_EQ(messages[1].line, 17);
    EXPECT_THAT(messages[1].places, ElementsAre(Place{Kind::DopplerA, {49.5, -6.26}, 71}));
    EXPECT_THAT(messages[1].problems,
                ElementsAre(HasSubstr("no hex ID"), HasSubstr("DOPPLER B position"),
                            HasSubstr("END OF MESSAGE")));
    EXPECT_EQ(messages[2].places, messages[0].places);
    EXPECT_TRUE(isComplete(kOlder));
    EXPECT_FALSE(isComplete(kCurrent + cut));
}

TEST(Sit185, MessagesThatHaveLostTheirLineEndsStayApart)
{
    const auto messages = parse(replaced(std::string(kOlder) + kCurrent, "\n", " ")).value();
    ASSERT_EQ(messages.size(), 2);
    EXPECT_EQ(messages[0].places, only(kOlder).places);
    EXPECT_EQ(messages[1].hexId, only(kCurrent).hexId);
}

TEST(Sit185, NoCutGivesAWrongPositionOrId)
{
    const Message whole = only(kOlder);
    for (std::size_t size = 0; size < std::string_view(kOlder).size(); ++size) {
        for (const Message& part : parse({kOlder, size}).value_or(std::vector<Message>())) {
            EXPECT_THAT(part.hexId, testing::AnyOf("", whole.hexId));
            for (std::size_t index = 0; index < part.places.size(); ++index) {
                EXPECT_EQ(part.places[index].position, whole.places.at(index).position);
            }
        }
    }
}

TEST(Sit185, AnImpossiblePositionIsNamedAndLeftOut)
{
    const Message message = only(replaced(kOlder, "49 30.0N", "49 73.0N"));
    EXPECT_EQ(message.places.size(), 1);
    EXPECT_THAT(message.problems, ElementsAre(HasSubstr("49 73.0N")));
}

TEST(Sit185, OtherTextIsRefused)
{
    EXPECT_EQ(parse(" \n").error().message, "it is empty");
    EXPECT_THAT(parse("Gale 8 later.\nEND OF MESSAGE").error().message, HasSubstr("Gale 8"));
    EXPECT_THAT(parse(std::string(kMaxTextBytes + 1, 'A')).error().message, HasSubstr("limit"));
}

TEST(Sit185, WhatIsWrittenIsReadBack)
{
    for (const std::string text : {kOlder, kCurrent}) {
        Message message = only(text);
        message.beaconType = "EPIRB";
        message.detectedAt = makeTime(2026, 12, 31, 23, 59);
        EXPECT_EQ(only(write(message)), message) << write(message);
    }
    EXPECT_THAT(write({.places = {{Kind::Doa, {-9.99999, 179.99999}}}}),
                HasSubstr("DOA - 10 00.00 S 180 00.00 E"));
}

} // namespace
} // namespace watchdeck::sit185
