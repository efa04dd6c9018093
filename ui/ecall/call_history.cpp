#include "ui/ecall/call_history.h"

#include "ui/desk/desk.h"
#include "ui/ecall/calls.h"
#include "ui/ecall/ecall_dialogs.h"
#include "ui/ecall/ecall_words.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QFile>
#include <QFileInfo>
#include <QToolButton>
#include <QUrl>

namespace watchdeck {

namespace {

/// Its name comes from a link, so nothing but a sound file is handed to another program.
bool isRecording(const QString& path)
{
    QFile file(path);
    if (!path.endsWith(".wav") || !QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return false;
    }
    const QByteArray head = file.read(12);
    return head.startsWith("RIFF") && head.endsWith("WAVE");
}

} // namespace

class CallHistory::Entry : public QWidget {
public:
    explicit Entry(Desk& desk)
        : m_desk(desk)
        , m_heading(makeParagraph())
        , m_detail(makeParagraph({}, Theme::Text::Small))
        , m_play(makeIconButton(
              "play", CallHistory::tr("Play the recording"), [this] { play(); }, "accent"))
        , m_split(makeIconButton(
              "split", CallHistory::tr("Split this call off: it is another vehicle"),
              [this] { EcallDialogs::split(m_desk, m_session, m_call, window()); }, "faint"))
    {
        setObjectName("callEntry");
        m_detail->setProperty("faint", true);
        auto* top = new QHBoxLayout;
        top->addWidget(m_heading, 1);
        for (QToolButton* button : {m_play, m_split}) {
            button->setIconSize({Theme::space(3.5), Theme::space(3.5)});
            top->addWidget(button);
        }
        auto* column = new QVBoxLayout(this);
        column->setContentsMargins({});
        column->setSpacing(0);
        column->addLayout(top);
        column->addWidget(m_detail);
    }

    void setCall(const ecall::Session& session, const ecall::Call& call)
    {
        m_session = session.id;
        m_call = call.id;
        m_recording = toQt(call.recording);
        m_heading->setText(EcallWords::callHeading(call, m_desk.now()));
        m_detail->setText(EcallWords::callDetail(call));
        m_play->setVisible(!m_recording.isEmpty());
        m_split->setVisible(canHandleCalls(m_desk) && session.isOpen() && session.calls.size() > 1);
    }

private:
    void play()
    {
        if (!isRecording(m_recording)) {
            emit m_desk.notice(CallHistory::tr("There is no recording at %1. It may have expired.")
                                   .arg(m_recording),
                               true);
        } else if (!QDesktopServices::openUrl(
                       QUrl::fromLocalFile(QFileInfo(m_recording).absoluteFilePath()))) {
            emit m_desk.notice(
                CallHistory::tr("No program here plays WAV files. The recording is %1.")
                    .arg(m_recording),
                true);
        }
    }

    Desk& m_desk;
    ecall::SessionId m_session = 0;
    ecall::CallId m_call = 0;
    QString m_recording;
    QLabel* m_heading;
    QLabel* m_detail;
    QToolButton* m_play;
    QToolButton* m_split;
};

CallHistory::CallHistory(Desk& desk)
    : m_desk(desk)
    , m_column(new QVBoxLayout(this))
{
    m_column->setContentsMargins({});
    m_column->setSpacing(Theme::space(1.5));
}

void CallHistory::setSession(const ecall::Session& session)
{
    const std::size_t count = session.calls.size();
    while (m_entries.size() < count) {
        m_column->addWidget(m_entries.emplace_back(new Entry(m_desk)));
    }
    for (std::size_t index = 0; index < m_entries.size(); ++index) {
        if (index < count) {
            m_entries[index]->setCall(session, session.calls[count - 1 - index]);
        }
        m_entries[index]->setVisible(index < count);
    }
}

} // namespace watchdeck
