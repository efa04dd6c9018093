#include "core/watch/fleet/csv/fleet_csv.h"

#include <gmock/gmock.h>

namespace watchdeck {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

/// Each row as `line name|mmsi|imei`, or as its line and error.
std::vector<std::string> rowsOf(std::string_view bytes)
{
    const auto list = FleetCsv::read(bytes);
    if (!list) {
        return {list.error().message};
    }
    std::vector<std::string> rows;
    for (const auto& [line, name, vessel] : list->rows) {
        rows.push_back(vessel
                           ? fmt::format("{} {}|{}|{}", line, vessel->name,
                                         vessel->mmsi ? vessel->mmsi->toString() : "", vessel->imei)
                           : fmt::format("{} {}", line, vessel.error().message));
    }
    return rows;
}

TEST(FleetCsvTest, ReadsWhatSpreadsheetsSave)
{
    std::string wide = "\xFF\xFE";
    for (const char c :
         std::string("\nname\tmmsi\timei\r\nS\xF8ren\t002320001\t030023401000001\r\n")) {
        wide += {c, '\0'};
    }
    for (const std::string& bytes : std::vector<std::string>{
             wide, "\xEF\xBB\xBFname,mmsi,imei\r\n,,\r\nSøren,2320001,030023401000001\r\n",
             "Fleet, 2026;;\rIMEI No.;Vessel Name;MMSI\r030023401000001;S\xF8ren;002320001",
             "sep=|\n NAME |Mmsi|Colour|imei\n \"Søren\" |2320001.0|red|=\"030023401000001\"\n\n",
             "Vessel\nname,mmsi,imei,,\nSøren,'002320001,03 002340 100000 1\xC2\xA0\n"}) {
        EXPECT_THAT(rowsOf(bytes), ElementsAre("3 Søren|002320001|030023401000001")) << bytes;
    }
}

TEST(FleetCsvTest, ABadRowNamesItsLineAndColumnAndSpoilsNoOther)
{
    EXPECT_THAT(
        rowsOf("name,notes,imei,mmsi\n"
               "A,\"two\nlines, \"\"quoted\"\"\",300234010000001\n"
               "B,,3.00234E+14\n"
               "C,,30023401000003\n"
               "D,,300234010000001\n"
               "E,,,12\n"
               "F,red,,,and white\n"
               "G,\"open\n"
               "\"H\",,n/a\n"),
        ElementsAre("2 A||300234010000001",
                    AllOf(HasSubstr("4 column C (imei): a spreadsheet"), HasSubstr("3.00234E+14")),
                    AllOf(HasSubstr("5 column C (imei)"), HasSubstr("15 digits")),
                    "6 column C (imei): 300234010000001 is on line 2 too",
                    HasSubstr("7 column D (mmsi)"), HasSubstr("8 column E: it has no heading"),
                    HasSubstr("9 column B (notes): its opening quote"), "10 H||"));
}

TEST(FleetCsvTest, AFileThatCannotBeUsedSaysWhy)
{
    EXPECT_THAT(rowsOf(""), ElementsAre(HasSubstr("no row of headings")));
    EXPECT_THAT(rowsOf("A,300234010000001\n"), ElementsAre(HasSubstr("no row of headings")));
    EXPECT_THAT(rowsOf("PK\x03\x04name"), ElementsAre(HasSubstr("Save it as CSV")));
    EXPECT_THAT(rowsOf("\nShip,Boat\n"), ElementsAre(HasSubstr("line 2: two columns")));
    EXPECT_THAT(FleetCsv::read("Boat,name,Colour\n")->ignored, ElementsAre("Boat", "Colour"));
    EXPECT_THAT(rowsOf("name,imei\nA,3.00234010000001E+14\nTotal,300234010000001"),
                ElementsAre("2 A||300234010000001", HasSubstr("row of totals")));
}

TEST(FleetCsvTest, AnExportHoldsNoFormulaOrBareNumberAndReadsBackTheSame)
{
    const Vessel vessel{.name = "'t Zeepaard",
                        .mmsi = Mmsi{2'320'001},
                        .imei = "030023401000001",
                        .smsNumber = "+447700900123",
                        .bearers = {"sms", "the satellite"},
                        .phone = "01632 960001",
                        .owner = "=cmd|' /c calc'!A0",
                        .description = "'12",
                        .notes = "one\n\"two\"; three"};
    const std::string text = FleetCsv::write({vessel});
    EXPECT_THAT(text, AllOf(HasSubstr(R"("'t Zeepaard","'002320001","'030023401000001")"),
                            HasSubstr("\"'01632 960001\""), Not(HasSubstr("\"=")),
                            Not(HasSubstr("\"+"))));
    EXPECT_TRUE(FleetCsv::read(text).value().rows.at(0).vessel.value() == vessel);
}

} // namespace
} // namespace watchdeck
