// A PipeWire camera that repeats one 1280x720 frame. Usage: source yuyv|mjpeg FILE

#include <pipewire/pipewire.h>
#include <spa/param/video/format-utils.h>

enum { WIDTH = 1280, HEIGHT = 720, STRIDE = WIDTH * 2, LARGEST_FRAME = STRIDE * HEIGHT, FRAMES_A_SECOND = 10 };

static struct pw_stream *stream;
static char frame[LARGEST_FRAME];
static size_t frame_size;

static void fill_buffer(void *unused) {
    struct pw_buffer *buffer = pw_stream_dequeue_buffer(stream);
    if (!buffer)
        return;
    struct spa_data *data = buffer->buffer->datas;
    if (data->data) {
        memcpy(data->data, frame, frame_size);
        *data->chunk = (struct spa_chunk){.size = frame_size, .stride = STRIDE};
    }
    pw_stream_queue_buffer(stream, buffer);
}

static void start_frame(void *unused, uint64_t expirations) {
    if (pw_stream_get_state(stream, NULL) == PW_STREAM_STATE_STREAMING)
        pw_stream_trigger_process(stream);
}

// pw-v4l2 can map only buffers that are files in memory.
static void offer_buffers(void *unused, uint32_t id, const struct spa_pod *format) {
    if (id != SPA_PARAM_Format || !format)
        return;
    uint8_t room[512];
    struct spa_pod_builder builder = SPA_POD_BUILDER_INIT(room, sizeof room);
    const struct spa_pod *buffers = spa_pod_builder_add_object(
        &builder, SPA_TYPE_OBJECT_ParamBuffers, SPA_PARAM_Buffers,
        SPA_PARAM_BUFFERS_buffers, SPA_POD_CHOICE_RANGE_Int(4, 1, 32),
        SPA_PARAM_BUFFERS_blocks, SPA_POD_Int(1),
        SPA_PARAM_BUFFERS_size, SPA_POD_Int(LARGEST_FRAME),
        SPA_PARAM_BUFFERS_stride, SPA_POD_Int(STRIDE),
        SPA_PARAM_BUFFERS_dataType, SPA_POD_CHOICE_FLAGS_Int(1 << SPA_DATA_MemFd));
    pw_stream_update_params(stream, &buffers, 1);
}

static const struct spa_pod *describe(struct spa_pod_builder *builder, bool is_mjpeg) {
    const struct spa_rectangle size = {WIDTH, HEIGHT};
    const struct spa_fraction rate = {FRAMES_A_SECOND, 1};
    struct spa_video_info_mjpg mjpeg = {.size = size, .framerate = rate};
    struct spa_video_info_raw raw = {.format = SPA_VIDEO_FORMAT_YUY2, .size = size, .framerate = rate};
    return is_mjpeg ? spa_format_video_mjpg_build(builder, SPA_PARAM_EnumFormat, &mjpeg)
                    : spa_format_video_raw_build(builder, SPA_PARAM_EnumFormat, &raw);
}

int main(int argc, char **argv) {
    FILE *file = argc == 3 ? fopen(argv[2], "rb") : NULL;
    if (!file)
        return 2;
    frame_size = fread(frame, 1, sizeof frame, file);
    fclose(file);

    pw_init(NULL, NULL);
    struct pw_main_loop *main_loop = pw_main_loop_new(NULL);
    struct pw_loop *loop = pw_main_loop_get_loop(main_loop);
    static const struct pw_stream_events events = {
        .version = PW_VERSION_STREAM_EVENTS, .process = fill_buffer, .param_changed = offer_buffers};
    struct pw_properties *properties = pw_properties_new(
        "media.class", "Video/Source", "media.role", "Camera", "node.description", "Test camera", NULL);
    stream = pw_stream_new_simple(loop, "camera", properties, &events, NULL);

    uint8_t room[512];
    struct spa_pod_builder builder = SPA_POD_BUILDER_INIT(room, sizeof room);
    const struct spa_pod *format = describe(&builder, strcmp(argv[1], "mjpeg") == 0);
    pw_stream_connect(
        stream, PW_DIRECTION_OUTPUT, PW_ID_ANY, PW_STREAM_FLAG_DRIVER | PW_STREAM_FLAG_MAP_BUFFERS, &format, 1);

    struct timespec interval = {.tv_nsec = SPA_NSEC_PER_SEC / FRAMES_A_SECOND};
    pw_loop_update_timer(loop, pw_loop_add_timer(loop, start_frame, NULL), &interval, &interval, false);
    return pw_main_loop_run(main_loop);
}
