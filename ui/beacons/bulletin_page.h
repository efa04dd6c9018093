#pragma once

#include <QWidget>

class QLabel;
class QPlainTextEdit;

namespace watchdeck {

class Desk;
struct BeaconEntry;

/// A beacon's SIT 185 message. It is a draft until it is copied or saved, which numbers and logs
/// it.
class BulletinPage : public QWidget {
    Q_OBJECT

public:
    explicit BulletinPage(Desk& desk);
    /// Returns why it has none, if so.
    [[nodiscard]] QString setEntry(const BeaconEntry& entry);

private:
    void copy();
    void save();
    /// Does nothing if it has been issued as it stands.
    void issue();

    Desk& m_desk;
    std::string m_key;
    int m_number = 0;
    bool m_isIssued = false;
    QString m_bulletin;
    QPlainTextEdit* m_text;
    QLabel* m_state;
};

} // namespace watchdeck
