#include "ui/beacons/bulletin_page.h"

#include "core/watch/epirb/bulletin.h"
#include "core/watch/epirb/epirbs.h"
#include "ui/beacons/beacon_entry.h"
#include "ui/desk/desk.h"
#include "ui/desk/exports.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollBar>

namespace watchdeck {

namespace {

constexpr int kLastNumber = 99'999;

/// A bulletin drops what is not ASCII. With its accent set apart, the letter itself stays.
std::string senderOf(const Desk& desk)
{
    return desk.config().name.normalized(QString::NormalizationForm_D).toStdString();
}

} // namespace

BulletinPage::BulletinPage(Desk& desk)
    : m_desk(desk)
    , m_text(new QPlainTextEdit)
    , m_state(makeParagraph())
{
    m_text->setAccessibleName(tr("SIT 185 bulletin"));
    m_text->setReadOnly(true);
    m_text->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    m_text->setTabChangesFocus(true);
    m_text->setFont(Theme::font(Theme::Text::Mono));
    auto* buttons = new QVBoxLayout;
    m_state->setProperty("faint", true);
    m_state->setFixedWidth(Theme::space(44));
    buttons->addLayout(makeRow(
        {makeButton(tr("Copy"), [this] { copy(); }), makeButton(tr("Save…"), [this] { save(); })}));
    buttons->addWidget(m_state);
    buttons->addStretch();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_text, 1);
    row->addLayout(buttons);
}

QString BulletinPage::setEntry(const BeaconEntry& entry)
{
    const auto write = [&](int number) {
        return epirb::writeBulletin(*entry.beacon, entry.vessel, senderOf(m_desk), number);
    };
    const epirb::BulletinIssued& last = m_desk.picture().epirbs().lastBulletin();
    m_isIssued = last.beacon == entry.key && write(last.number).value_or("") == last.text;
    m_number = m_isIssued ? last.number : last.number % kLastNumber + 1;
    const auto text = write(m_number);
    if (!text) {
        return tr("There is no bulletin: %1.").arg(toQt(text.error().message));
    }
    m_state->setText(
        (m_isIssued ? tr("Number %1, which is in the log. Watchdeck sends it nowhere.")
                    : tr("A draft of number %1. It goes into the log when it is copied or saved."))
            .arg(m_number));
    const int place =
        std::exchange(m_key, entry.key) == entry.key ? m_text->verticalScrollBar()->value() : 0;
    if (const QString marked = Exports::marked(m_desk, toQt(*text));
        std::exchange(m_bulletin, marked) != marked) {
        m_text->setPlainText(m_bulletin);
        m_text->verticalScrollBar()->setValue(place);
    }
    return {};
}

void BulletinPage::issue()
{
    if (!std::exchange(m_isIssued, true)) {
        m_desk.send(epirb::IssueBulletin{m_key, senderOf(m_desk)});
    }
}

void BulletinPage::copy()
{
    issue();
    Exports::copy(m_desk, m_bulletin);
    emit m_desk.notice(tr("The bulletin is on the clipboard."), false);
}

void BulletinPage::save()
{
    issue();
    const auto write = [this, bytes = m_bulletin.toUtf8()](const QString& path) {
        Exports::save(m_desk, path, [bytes] { return bytes; }, tr("The bulletin is saved as %1."));
    };
    Exports::choose(m_desk, window(), tr("Save the bulletin"),
                    QString("sit185-%1.txt").arg(m_number), write);
}

} // namespace watchdeck
