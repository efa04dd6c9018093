#pragma once

#include <QSocketNotifier>

#include <string>

namespace watchdeck {

class LiveOutput;
class Station;

/// Gives the station the commands on standard input.
class CommandReader {
public:
    CommandReader(Station& station, LiveOutput& output, std::string operatorName);

private:
    void read();
    void obey(const std::string& bytes);
    void pace();

    Station& m_station;
    LiveOutput& m_output;
    std::string m_operatorName;
    QSocketNotifier m_notifier;
    std::string m_line;
    std::size_t m_lineNumber = 0;
    int m_unanswered = 0;
    bool m_ended = false;
};

} // namespace watchdeck
