#pragma once

#include <QCoreApplication>

#include <array>

namespace watchdeck {

/// Qt for the commands that need it. It is shown no arguments: they are all ours.
class QtApplication {
private:
    std::string m_name = "watchdeck-cli";
    int m_count = 1;
    std::array<char*, 2> m_arguments{m_name.data(), nullptr};
    QCoreApplication m_application{m_count, m_arguments.data()};
};

} // namespace watchdeck
