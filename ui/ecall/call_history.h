#pragma once

#include "core/watch/ecall/session.h"

#include <QCoreApplication>
#include <QWidget>

class QBoxLayout;

namespace watchdeck {

class Desk;

/// A session's calls, the newest first, each with its data, its fate and its recording.
class CallHistory : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(CallHistory)

public:
    explicit CallHistory(Desk& desk);
    void setSession(const ecall::Session& session);

private:
    class Entry;

    Desk& m_desk;
    QBoxLayout* m_column;
    std::vector<Entry*> m_entries;
};

} // namespace watchdeck
