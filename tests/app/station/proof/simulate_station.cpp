// The whole-station simulator and the accelerated watch. docs/proof.md has the method.
//   simulate_station faults HOURS [SEED]   watches of two days, or an hour on a bridge
//   simulate_station months HOURS [SEED]   the same, but of 40 days with long lulls
//   simulate_station endurance DAYS        one watch that is never restarted
//   simulate_station frames                prints an incident with every kind of frame

#include "core/base/text.h"
#include "core/watch/incident.h"
#include "tests/app/station/proof/run.h"

#include <QCoreApplication>
#include <QTemporaryDir>

#include <malloc.h>
#include <sqlite3.h>

namespace watchdeck::proof {

namespace {

constexpr double kMegabyte = 1e6;

std::string journalIn(const QTemporaryDir& folder)
{
    return folder.filePath("watch.db").toStdString();
}

struct Totals {
    Duration played{};
    Duration busy{};
    std::map<std::string, std::int64_t> met;
};

/// Of four seeds, one is on a bridge and two have a full disk, in a busy hour.
void playSeed(unsigned seed, bool isLong, Totals& totals)
{
    const QTemporaryDir folder;
    const bool isAboard = seed % 4 == 0;
    const bool hasLulls = isLong && !isAboard;
    const Duration ashore = isLong ? 40 * 24h : 48h;
    const Duration length = isAboard ? 1h : ashore;
    Run run({.seed = seed,
             .role = isAboard ? Role::Bridge : Role::Centre,
             .hasLulls = hasLulls,
             .turnsBetweenUpsets = isAboard ? 10 : 40},
            journalIn(folder));
    try {
        if (seed % 2 == 1 || seed % 8 == 0) {
            const Duration weeks = hasLulls ? seed % 5 * Sea::kWeek : 0s;
            run.playFor(weeks + (hasLulls ? Sea::kBusyEachWeek : length) * (1 + seed % 7) / 8);
            run.playWithFullDisk();
        }
        run.playFor(length - run.elapsed());
        run.finish();
    } catch (const Violation& violation) {
        throw Violation(fmt::format("seed {}, after {} s: {}", seed, toSeconds(run.elapsed()),
                                    violation.what()));
    }
    totals.played += run.elapsed();
    totals.busy += run.busy();
    for (const auto& [name, count] : run.met()) {
        totals.met[name] += count;
    }
}

void playFaults(Duration length, unsigned firstSeed, bool isLong)
{
    Totals totals;
    unsigned seed = firstSeed;
    for (; totals.played < length; ++seed) {
        playSeed(seed, isLong, totals);
    }
    fmt::print("{} hours, {} of them busy, seeds {} to {}\n", totals.played / 1h, totals.busy / 1h,
               firstSeed, seed - 1);
    for (const auto& [name, count] : totals.met) {
        fmt::print("{:>12} {}\n", count, name);
    }
}

struct Usage {
    double heapMb = 0;
    double fileMb = 0;
    double holesMb = 0; ///< Unused, inside pages that are in use.
    double routineMb = 0;
    double oldestRoutineH = 0;
};

Usage measure(const std::string& journal, Time now)
{
    const auto heap = mallinfo2();
    sqlite3* database = nullptr;
    sqlite3_open_v2(journal.c_str(), &database, SQLITE_OPEN_READONLY, nullptr);
    sqlite3_stmt* row = nullptr;
    sqlite3_prepare_v2(
        database,
        "SELECT (SELECT page_count * page_size FROM pragma_page_count, pragma_page_size), "
        "(SELECT sum(unused) FROM dbstat), sum(length(payload)), min(t) FROM record "
        "WHERE kind LIKE 'routine%' AND payload IS NOT NULL",
        -1, &row, nullptr);
    const bool isRead = sqlite3_step(row) == SQLITE_ROW;
    const auto megabytes = [row](int column) {
        return sqlite3_column_double(row, column) / kMegabyte;
    };
    const Usage usage{static_cast<double>(heap.uordblks + heap.hblkhd) / kMegabyte, megabytes(0),
                      megabytes(1), megabytes(2),
                      toSeconds(now - Time(Duration(sqlite3_column_int64(row, 3)))) / 3600};
    sqlite3_finalize(row);
    sqlite3_close(database);
    require(isRead, "{} cannot be measured", journal);
    return usage;
}

/// Retention is a tenth of the run: for 30 days, the default of 72 h.
void playEndurance(int days)
{
    const QTemporaryDir folder;
    const Duration tenth = Duration(days * 24h) / 10;
    Run run(
        {.vessels = 100, .turnsBetweenUpsets = 0, .keepPositions = tenth, .keepPersonal = tenth},
        journalIn(folder));
    std::vector<Usage> all;
    fmt::print("  hours  heap MB  file MB  holes MB  routine MB  oldest routine h\n");
    for (int part = 1; part <= 10; ++part) {
        run.playFor(part * tenth - run.elapsed());
        const Usage& now = all.emplace_back(measure(journalIn(folder), run.now()));
        fmt::print("{:7} {:8.2f} {:8.1f} {:9.1f} {:11.1f} {:17.1f}\n", run.elapsed() / 1h,
                   now.heapMb, now.fileMb, now.holesMb, now.routineMb, now.oldestRoutineH);
    }
    run.finish();
    fmt::print("{} inputs\n", run.met().at("input"));
    const Usage& last = all.back();
    require(last.heapMb < 1.25 * all.at(2).heapMb + 1, "memory grew");
    require(std::abs(last.oldestRoutineH - toSeconds(tenth) / 3600) < 2,
            "routine traffic is not kept for as long as was set");
    require(last.holesMb < last.fileMb / 2, "the space of what expired is not used again");
}

void printFrames()
{
    for (const Role role : {Role::Centre, Role::Bridge}) {
        const QTemporaryDir folder;
        Run run({.role = role, .vessels = 1}, journalIn(folder));
        run.overhear = [](const Input& input) {
            std::string line;
            appendJson(line, input);
            fmt::print("{}\n", line);
        };
        run.playFor(role == Role::Centre ? 48h : 5min);
        run.finish();
    }
}

int run(const std::vector<std::string_view>& words)
{
    const auto number = [&](std::size_t index) {
        return index < words.size() ? parseInteger(words[index]).value_or(0) : 0;
    };
    const std::string_view mode = words.size() > 1 ? words[1] : "";
    if ((mode == "faults" || mode == "months") && number(2) > 0) {
        playFaults(number(2) * 1h, static_cast<unsigned>(std::max<std::int64_t>(number(3), 1)),
                   mode == "months");
    } else if (mode == "endurance" && number(2) > 0) {
        playEndurance(static_cast<int>(number(2)));
    } else if (mode == "frames") {
        printFrames();
    } else {
        fmt::print(
            stderr,
            "Usage: simulate_station faults|months HOURS [SEED] | endurance DAYS | frames\n");
        return 2;
    }
    return 0;
}

} // namespace

} // namespace watchdeck::proof

int main(int argc, char** argv)
{
    try {
        const QCoreApplication application(argc, argv);
        return watchdeck::proof::run({argv, argv + argc});
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
        std::fputs("\n", stderr);
        return 1;
    }
}
