#include "ui/sound/speaker.h"

#include "ui/sound/tones.h"

#include <QApplication>
#include <QAudioSink>
#include <QBuffer>
#include <QMediaDevices>

namespace watchdeck {

class Speaker::Player : public QObject {
public:
    /// False if the device would not take it.
    bool play(const QAudioDevice& device, const QByteArray& bytes)
    {
        stop();
        QAudioFormat format;
        format.setSampleRate(kSampleRateHz);
        format.setChannelCount(1);
        format.setSampleFormat(QAudioFormat::Int16);
        m_sink = std::make_unique<QAudioSink>(device, format);
        m_sound = std::make_unique<QBuffer>();
        m_sound->setData(bytes);
        m_sound->open(QIODevice::ReadOnly);
        m_sink->start(m_sound.get());
        return m_sink->error() == QAudio::NoError || m_sink->error() == QAudio::UnderrunError;
    }

    void stop()
    {
        if (m_sink) {
            (*m_sink).reset();
            m_sink = nullptr;
        }
    }

private:
    std::unique_ptr<QBuffer> m_sound;
    std::unique_ptr<QAudioSink> m_sink;
};

Speaker::Speaker()
    : m_devices(new QMediaDevices(this))
    , m_player(new Player)
{
    m_thread.setObjectName("sound");
    m_player->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_player, &QObject::deleteLater);
    m_thread.start();
    connect(m_devices, &QMediaDevices::audioOutputsChanged, this, &Speaker::checkDevices);
    checkDevices();
}

Speaker::~Speaker()
{
    m_thread.quit();
    m_thread.wait();
}

void Speaker::checkDevices()
{
    // PulseAudio and PipeWire offer this sink in place of none, and it swallows all it is given.
    const QAudioDevice device = QMediaDevices::defaultAudioOutput();
    const bool isMissing = device.isNull() || device.id() == "auto_null";
    setProblem(isMissing ? tr("This computer has no audio output.") : QString());
}

void Speaker::setProblem(const QString& problem)
{
    if (m_problem != problem) {
        m_problem = problem;
        emit problemChanged();
    }
}

void Speaker::play(const std::vector<std::int16_t>& samples)
{
    if (!m_problem.isEmpty()) {
        QApplication::beep();
    }
    const QAudioDevice device = QMediaDevices::defaultAudioOutput();
    if (device.isNull()) {
        checkDevices();
        return;
    }
    const QByteArray bytes(reinterpret_cast<const char*>(samples.data()),
                           static_cast<qsizetype>(samples.size() * sizeof(samples[0])));
    QMetaObject::invokeMethod(m_player, [this, device, bytes] {
        const bool plays = m_player->play(device, bytes);
        QMetaObject::invokeMethod(this, [this, plays, device] {
            plays ? checkDevices() : setProblem(tr("%1 would not play.").arg(device.description()));
        });
    });
}

void Speaker::stop()
{
    QMetaObject::invokeMethod(m_player, [this] { m_player->stop(); });
}

} // namespace watchdeck
