// The places are real. The vessels, their identities and the areas are invented.

#include "core/simulation/scenario.h"
#include "core/watch/settings.h"

#include <algorithm>

namespace watchdeck::simulation {

namespace {

using enum Equipment;

// Navigational status.
constexpr int kEngine = 0;
constexpr int kAnchored = 1;
constexpr int kRestricted = 3;
constexpr int kMoored = 5;
constexpr int kFishing = 7;
constexpr int kSailing = 8;

Route at(double lat, double lon)
{
    return {{{lat, lon}}};
}

Fence firingArea()
{
    // A boat strays in within minutes. As a caution it does not sound over the man overboard.
    Fence fence{.name = "Firing practice area", .onEnter = true, .priority = Priority::Caution};
    fence.shape.corners = {
        {50.335, -4.37}, {50.335, -4.29}, {50.31, -4.26}, {50.295, -4.26}, {50.295, -4.37}};
    return fence;
}

Fence soundSpeedLimit()
{
    return {.name = "Plymouth Sound speed limit",
            .shape = {.centre = Position{50.347, -4.147}, .radiusM = 1400},
            .speedLimitKn = 10};
}

// The formatter would break up the columns.
// clang-format off
std::vector<Actor> actors()
{
    const Route ferry{{{50.357, -4.146, 6}, {50.350, -4.146, 8}, {50.341, -4.157, 8},
        {50.333, -4.169, 8}, {50.320, -4.175, 12}, {50.295, -4.175}, {50.200, -4.140},
        {49.950, -4.070}, {49.950, -4.030}, {50.200, -4.110}, {50.295, -4.160, 12},
        {50.320, -4.168, 8}, {50.333, -4.165, 8}, {50.340, -4.154, 8}, {50.350, -4.140, 6},
        {50.356, -4.140, 4}}};
    const Route coastal{{{50.190, -3.850}, {50.140, -4.200}, {50.125, -4.450}, {50.090, -4.750},
        {50.060, -4.750}, {50.095, -4.440}, {50.110, -4.190}, {50.150, -3.850}}};
    const Route inshore{{{50.215, -3.920}, {50.215, -4.200}, {50.235, -4.450}, {50.260, -4.620},
        {50.245, -4.620}, {50.222, -4.450}, {50.203, -4.200}, {50.200, -3.920}}};
    const Route cawsand{{{50.356, -4.137, 7}, {50.347, -4.152}, {50.338, -4.172},
        {50.332, -4.195, 4}, {50.330, -4.192}, {50.336, -4.172}, {50.345, -4.149},
        {50.354, -4.135, 4}}};
    const Route sound{{{50.338, -4.150}, {50.346, -4.160}, {50.349, -4.150}, {50.347, -4.134},
        {50.338, -4.136}}};
    const Route pilotage{{{50.328, -4.172}, {50.305, -4.182}, {50.300, -4.165, 6},
        {50.312, -4.150}, {50.325, -4.160}}};
    const Route racing{{{50.322, -4.140}, {50.306, -4.150}, {50.300, -4.130}, {50.308, -4.122}}};
    const Route wembury{{{50.298, -4.095}, {50.292, -4.070}, {50.283, -4.040}, {50.288, -4.085},
        {50.295, -4.120}}};
    const Route bigbury{{{50.280, -4.000}, {50.265, -3.930}, {50.235, -3.910}, {50.240, -4.000}}};
    const Route rameToLooe{{{50.292, -4.215}, {50.282, -4.300}, {50.285, -4.400},
        {50.320, -4.440}, {50.300, -4.470}, {50.272, -4.400}, {50.275, -4.290},
        {50.286, -4.220}}};
    const Route whitsand{{{50.270, -4.300}, {50.320, -4.315}, {50.345, -4.390},
        {50.310, -4.410}, {50.265, -4.360}}};
    const Route eddystone{{{50.200, -4.235}, {50.165, -4.225}, {50.160, -4.290},
        {50.195, -4.310}}};
    const Route westTow{{{50.250, -4.330}, {50.238, -4.360}, {50.244, -4.400}, {50.254, -4.402},
        {50.249, -4.365}, {50.260, -4.335}}};
    const Route southTow{{{50.180, -4.180}, {50.170, -4.150}, {50.178, -4.120}, {50.187, -4.124},
        {50.180, -4.150}, {50.189, -4.176}}};
    const Route eastTow{{{50.245, -4.080}, {50.230, -4.060}, {50.228, -4.030}, {50.236, -4.028},
        {50.240, -4.055}, {50.251, -4.070}}};
    const Route deepTow{{{50.180, -4.360}, {50.160, -4.390}, {50.165, -4.430}, {50.175, -4.425},
        {50.172, -4.390}, {50.188, -4.368}}};
    const Route survey{{{50.248, -4.235}, {50.248, -4.270}, {50.243, -4.270}, {50.243, -4.235},
        {50.238, -4.235}, {50.238, -4.275}, {50.253, -4.275}, {50.253, -4.235}}};
    const Route exercise{{{50.150, -4.000}, {50.130, -4.100}, {50.160, -4.090}, {50.180, -4.010}}};
    const Route sortie{{{50.200, -4.500}, {50.060, -4.350}, {50.070, -3.950}, {50.190, -3.950},
        {50.150, -4.150}, {50.210, -4.330}}};
    // The crew member falls on the first leg. The yacht rounds up and then circles the spot.
    const Route recovery{{{50.2150, -4.2220}, {50.2437, -4.1737, 4}, {50.2446, -4.1746, 4},
        {50.2440, -4.1766, 3}, {50.2422, -4.1772, 3}, {50.2413, -4.1752, 3},
        {50.2423, -4.1730, 3}, {50.2440, -4.1740, 3}}, 3};

    return {
    //   equipment MMSI     name               call sign type length status  knots route  start leg
        {ClassA, 227990110, "BRUME D'IROISE",   "FZQA1",  60, 165, kEngine,     19, ferry,    6.3, "ROSCOFF"},
        {ClassA, 224990120, "ALBA DEL NORTE",   "EZQB2",  60, 185, kEngine,     21, ferry,   11.3, "PLYMOUTH"},
        {ClassA, 235990130, "SOUND PIPIT",      "MZQC3",  60,  18, kEngine,      8, cawsand,  1.4, "CAWSAND"},
        {ClassA, 235990140, "HARBOUR WHIMBREL", "MZQD4",  50,  15, kEngine,      8, pilotage, 3.0, "PILOT STATION"},
        {ClassA, 232990150, "STOUT ANVIL",      "MZQE5",  52,  29, kEngine,      6, sound,    3.2, "PLYMOUTH"},
        {ClassA, 244990160, "VEENDIEP STAR",    "PZQF6",  70, 112, kEngine,     12, coastal,  0.8, "FALMOUTH"},
        {ClassA, 636990170, "COBALT MERIDIAN",  "D5ZQ7",  80, 183, kEngine,     13, coastal,  1.6, "MILFORD HAVEN"},
        {ClassA, 538990180, "AMBER LONGITUDE",  "V7ZQ8",  70, 229, kEngine,     15, coastal,  5.5, "ROTTERDAM"},
        {ClassA, 211990190, "ELBMARSCH TRADER", "DZQG",   70, 134, kEngine,     16, coastal,  6.4, "HAMBURG"},
        {ClassA, 305990200, "KAOLIN CARRIER",   "V2ZQ9",  70,  88, kEngine,     10, inshore,  1.6, "FOWEY"},
        {ClassA, 257990210, "SKARVFJELL",       "LZQH",   80,  96, kEngine,     11, inshore,  6.5, "FAWLEY"},
        {ClassA, 232990220, "PLUMB LINE",       "MZQJ2",  33,  42, kRestricted,  5, survey,   0.7, "SURVEY"},
        {ClassA, 232990230, "WARSHIP K41",      "GZQK",   35, 133, kEngine,     17, exercise, 0.5},
        {ClassA, 235990240, "MORNING GURNARD",  "MZQL4",  30,  24, kFishing,   3.5, westTow,  2.6, "FISHING GROUNDS"},
        {ClassA, 235990250, "SILVER MEGRIM",    "MZQM5",  30,  21, kFishing,   3.2, southTow, 3.3, "FISHING GROUNDS"},
        {ClassA, 205990260, "NOORDKROON",       "OZQN",   30,  37, kFishing,   4.6, eastTow,  3.5, "FISHING GROUNDS"},
        {ClassA, 228990270, "AVEL GORNOG BIHAN", "FZQP7", 30,  23, kFishing,   3.4, deepTow,  2.9, "FISHING GROUNDS"},
        {ClassA, 250990280, "KINSALE PETREL",   "EIZQ8",  30,  19, kFishing,   3.8, deepTow,  5.4, "NEWLYN"},
        {ClassA, 219990290, "HAVGUS",           "OZQR",   36,  46, kSailing,   6.5, bigbury,  3.4, "DARTMOUTH"},
        {ClassA, 248990300, "SAFFRON TIDE",     "9HZQ1",  80, 120, kAnchored,    0, at(50.3265, -4.1865), 0, "PLYMOUTH"},
        {ClassA, 311990310, "LUCAYAN DAWNLIGHT", "C6ZQ2", 60, 205, kAnchored,    0, at(50.3420, -4.1420), 0, "PLYMOUTH"},
        {ClassA, 352990320, "ISTHMUS GLORY",    "3EZQ3",  70, 170, kAnchored,    0, at(50.3120, -4.1620), 0, "FOR ORDERS"},
        {ClassA, 246990330, "ZANDKREEK BAY",    "PZQS",   70,  82, kMoored,      0, at(50.3592, -4.1200), 0, "CATTEWATER"},
        {ClassA, 232990340, "FLEET CHANDLER",   "GZQT",   35, 140, kMoored,      0, at(50.3740, -4.1890), 0},

        {ClassB, 235990410, "SEA LAVENDER II",  "MZQU1",  36,  12, 0, 5.5, recovery,   0.95},
        {ClassB, 235990420, "IDLE DUNLIN",      "MZQV2",  37,  11, 0,   8, whitsand,   0.37},
        {ClassB, 235990430, "QUICK SANDERLING", "MZQW3",  36,  10, 0, 6.2, racing,     0.6},
        {ClassB, 235990440, "RED KNOT",         "MZQX4",  36,  11, 0, 5.8, racing,     1.7},
        {ClassB, 227990450, "PETITE RISEE",     "FZQY5",  36,   9, 0, 5.1, racing,     3.4},
        {ClassB, 244990460, "ZILVERMEEUW III",  "PZQZ6",  36,  13, 0, 5.6, rameToLooe, 0.5},
        {ClassB, 265990470, "SKUMVIND",         "SZQA7",  36,  12, 0, 6.0, rameToLooe, 5.5},
        {ClassB, 211990480, "WATTLAEUFER",      "DZQB8",  36,  10, 0, 4.8, bigbury,    0.5},
        {ClassB, 235990490, "MEWSTONE POTTER",  "MZQC9",  30,   9, 0, 4.0, wembury,    0.4},
        {ClassB, 235990500, "POLLACK CHASER",   "MZQD1",  37,  10, 0, 9.0, eddystone,  0.3},
        {ClassB, 235990510, "REEF BUBBLES",     "MZQE2",  34,  12, 0, 6.0, eddystone,  2.5},
        {ClassB, 338990520, "FAR NANTUCKET",    "WZQ313", 36,  15, 0,   0, at(50.3335, -4.1925)},
        {ClassB, 235990530, "SLOW SUNDAY",      "MZQF4",  37,   9, 0,   0, at(50.3450, -4.1285)},

        {Aid,        992359901, "EDDYSTONE LIGHT",  "",  5, 0, 0, 0, at(50.1801, -4.2650)},
        {Aid,        992359902, "BREAKWATER WEST",  "",  6, 0, 0, 0, at(50.3325, -4.1600)},
        {Aid,        992359903, "DRAYSTONE",        "", 24, 0, 0, 0, at(50.3140, -4.1845)},
        {Aid,        992359904, "WEATHER BUOY",     "", 30, 0, 0, 0, at(50.2250, -4.1650)},
        {VirtualAid, 992356905, "WRECK",            "", 28, 0, 0, 0, at(50.2060, -4.3450)},
        {BaseStation,  2329901, "",                 "",  0, 0, 0, 0, at(50.3170, -4.2200)},
        {Aircraft,   111232590, "",                 "",  0, 0, 0, 115, sortie, 4.2},
    };
}
// clang-format on

constexpr Position kSuttonHarbour{50.3685, -4.1325};

Fence zone(std::string name, Position centre, double radiusM, Zone kind)
{
    return {.name = std::move(name), .shape = {.centre = centre, .radiusM = radiusM}, .zone = kind};
}

Vessel record(int number, std::string_view name, std::string description)
{
    // Ofcom keeps 07700 900000 to 900999 for drama.
    return {.name = std::string(name),
            .imei = fmt::format("30000098000000{}", number),
            .phone = fmt::format("+44 7700 90010{}", number),
            .owner = fmt::format("Example Fishing No. {} Ltd", number),
            .ownerPhone = fmt::format("+44 7700 90020{}", number),
            .homePort = "Plymouth",
            .description = std::move(description)};
}

Actor towing(double lat, double lon)
{
    return {.lengthM = 12,
            .speedKn = 3,
            .route = {{{lat, lon},
                       {lat - 0.012, lon + 0.045},
                       {lat - 0.024, lon + 0.035},
                       {lat - 0.016, lon - 0.012}}}};
}

std::vector<Reporter> reporters(const std::vector<Actor>& traffic)
{
    using enum Cue::Act;
    const Actor& gurnard = *std::ranges::find(traffic, 235990240U, &Actor::mmsi);
    Vessel alsoOnAis = record(1, gurnard.name, "24 m beam trawler, blue hull");
    alsoOnAis.mmsi = Mmsi{gurnard.mmsi};
    alsoOnAis.callSign = gurnard.callSign;

    constexpr Settings::Monitoring rules;
    constexpr Duration missedReport = 90s - rules.window - rules.roundTrip * rules.polls;
    return {{alsoOnAis, gurnard, {{-335min, Start, 5}, {-50min, Text, 1, "1830"}}},
            {record(2, "PAPER HALIBUT", "11 m stern trawler, red hull, white wheelhouse"),
             towing(50.215, -4.120),
             {{missedReport - rules.reportInterval * 5, Start, 3}},
             missedReport - 20min,
             Duration::max()},
            // One report is lost, and the first poll is answered.
            {record(3, "CLOCKWORK DAB", "10 m scalloper, green hull"),
             towing(50.232, -4.310),
             {{-297min, Start, 2}},
             -118min,
             -116min},
            {record(4, "VELVET WHELK", "9 m potter, yellow hull"),
             towing(50.285, -4.130),
             {{-222min, Start, 2}, {-95min, Text, 2, "40,CRAB"}}},
            {.record = record(5, "TIN PILCHARD", "12 m ring netter, black hull"),
             .actor = towing(50.300, -4.200),
             .cues = {{-350min, Start, 4}, {-125min, Stop}},
             .berth = Reporter::Berth{kSuttonHarbour, -125min}}};
}

Phrasebook phrasebook()
{
    return {.canned = {{1, "Returning to port, expected at $1"},
                       {2, "Landing $1 boxes of $2"},
                       {3, "Engine trouble, no help needed yet"}},
            .shore = {{1, "Gale warning for $1"},
                      {2, "Call the coastguard on channel $1"},
                      {3, "Confirm that all is well"}},
            .inputs = {{0, "Bilge level"}, {1, "Engine room fire"}}};
}

} // namespace

Scenario plymouth()
{
    const Route patrol{{{50.266, -4.040},
                        {50.272, -4.150},
                        {50.268, -4.255},
                        {50.260, -4.255},
                        {50.260, -4.150},
                        {50.258, -4.040}}};
    return {.centre = {50.27, -4.19},
            .fences = {firingArea(), soundSpeedLimit(),
                       zone("Sutton Harbour", kSuttonHarbour, 300, Zone::Harbour),
                       zone("Cawsand Bay anchorage", {50.3325, -4.1920}, 600, Zone::Safe)},
            .ownShip = {.lengthM = 20, .speedKn = 10, .route = patrol, .startLeg = 0.95},
            .actors = actors(),
            .reporters = reporters(actors()),
            .phrasebook = phrasebook(),
            .windFromDeg = 240,
            .silence = {.mmsi = 250990280, .from = -4min},
            .manOverboard = {.vessel = 235990410, .beacon = 972990417, .at = 20s}};
}

} // namespace watchdeck::simulation
